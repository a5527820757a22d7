import type { z } from 'zod';
import type { Page, Paging, View } from '#ledger';
import type { Catalogue } from '#registry';

/** What a report works with: a read-only transaction in which every statement has a time limit. */
export interface ReportView extends View {
  catalogue: Catalogue;
  /** Whether a report that goes step by step should end its page here. */
  isLate(): boolean;
}

export interface Report<Filter, Row extends object = object> {
  name: string;
  /** Its fields are the columns of the CSV, in order. */
  row: z.ZodObject & z.ZodType<Row>;
  page(view: ReportView, request: Filter & Paging): Promise<Page<Row>>;
}
