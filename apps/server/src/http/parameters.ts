import { z } from 'zod';
import { MAX_LENGTHS } from '#core';
import { MAX_PAGE_SIZE } from '#ledger';
import { line, permanentLine } from '#registry';

// Query strings carry only text. These turn it into what the commands and queries take.

export function whole(min: number, max: number) {
  const digits = (value: unknown) => (typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value);
  return z.preprocess(
    digits,
    z.int('must be a whole number').min(min, `must be at least ${min}`).max(max, `must be at most ${max}`),
  );
}

export const RevisionNumber = whole(0, 2 ** 31 - 1);
export const Id = whole(1, Number.MAX_SAFE_INTEGER);
export const Flag = z.stringbool();
export const Name = line(300);
export const Expression = line(MAX_LENGTHS.expression);

const MAX_NAMES = 1000;

/** Repeated, or separated by commas. */
export const Names = z
  .union([z.string(), z.array(z.string()).max(MAX_NAMES)])
  .transform((given) => [given].flat().flatMap((names) => names.split(',')))
  .pipe(z.array(Name).max(MAX_NAMES));

const DAY_MS = 86_400_000;

/** A time with its zone, or a day in UTC, which stands for its first or its last moment. */
export function moment(edge: 'start' | 'end') {
  return z.string().transform((text, context) => {
    if (z.iso.date().safeParse(text).success) return new Date(Date.parse(text) + (edge === 'end' ? DAY_MS - 1 : 0));
    // An unescaped + in a query string arrives as a space. Seconds may be left out.
    const time = text.replace(/ (\d\d:\d\d)$/, '+$1').replace(/(T\d\d:\d\d)(?=[Z+-])/, '$1:00');
    if (z.iso.datetime({ offset: true }).safeParse(time).success) return new Date(time);
    context.addIssue('must be a date such as 2026-03-01, or a time with its zone such as 2026-03-01T14:30Z');
    return z.NEVER;
  });
}

export const Point = z.union([RevisionNumber, moment('end')], {
  error: 'must be a revision, a date such as 2026-03-01, or a time with its zone such as 2026-03-01T14:30Z',
});

export const ReadQuery = z.strictObject({
  asOf: Point.optional().describe('Answer as of this revision, or this date or time. A date means its end, in UTC.'),
  minRevision: RevisionNumber.optional().describe('Wait until this revision is readable.'),
});
export type ReadQuery = z.infer<typeof ReadQuery>;

export const PageQuery = z.strictObject({
  limit: whole(1, MAX_PAGE_SIZE).default(100),
  after: z.string().max(8000).optional().describe('The `next` of the page before.'),
});

export const ListQuery = ReadQuery.extend(PageQuery.shape);
export type ListQuery = z.infer<typeof ListQuery>;

export const WriteQuery = z.strictObject({
  message: permanentLine(2000).optional().describe('Why. It is kept in the commit.'),
  wait: Flag.optional().describe('False answers once the change is durable, without waiting until it is readable.'),
});
export type WriteQuery = z.infer<typeof WriteQuery>;

export const ChangeQuery = WriteQuery.extend({
  dryRun: Flag.optional().describe('Check the change and preview it, but record nothing.'),
  propose: Flag.optional().describe('Open a proposal for the approver’s editors, instead of committing.'),
});
export type ChangeQuery = z.infer<typeof ChangeQuery>;
