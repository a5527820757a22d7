import type { VarietyUid } from '#core';
import type { About } from '#formats';
import { ApproverRecord, fitted, licenseIn } from '#registry';

/** A new approver's record, from what its file says of itself and the varieties that the file uses. */
export function recordFrom(about: About, varieties: Iterable<VarietyUid>): Partial<ApproverRecord> {
  const rightsClaim = fitted(about.license, 10_000);
  return {
    title: fitted(about.title, 1000),
    author: fitted(about.author, 1000),
    publisher: fitted(about.publisher, 1000),
    year: ApproverRecord.shape.year.safeParse(about.year).data,
    url: fitted(about.url, 2000),
    license: rightsClaim === undefined ? undefined : licenseIn(rightsClaim),
    rightsClaim,
    varieties: [...varieties],
  };
}
