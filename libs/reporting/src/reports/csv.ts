import { stringify } from 'csv-stringify/sync';
import type { ReportPage } from './run-report.js';

/** A whole report, a page at a time. A text that a spreadsheet would run as a formula gets an apostrophe before it. */
export async function* csvOf(columns: string[], first: ReportPage, pageAfter: (key: string) => Promise<ReportPage>) {
  const options = { columns, escape_formulas: true, record_delimiter: 'windows', quoted_match: /[;\t]/ } as const;
  // Without the byte-order mark, Excel reads UTF-8 as some other encoding.
  yield stringify(first.items, { ...options, header: true, bom: true });
  for (let { next } = first; next !== null;) {
    const page = await pageAfter(next);
    yield stringify(page.items, options);
    next = page.next;
  }
}
