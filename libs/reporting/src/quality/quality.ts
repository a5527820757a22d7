import { z } from 'zod';
import { keyAfter, pageOf } from '#ledger';
import { approvers } from '#registry';
import type { Report } from '../reports/report.js';
import { CHECKS, Finding, Place, START, type Check, type CheckName } from './check.js';
import { declaredVarieties } from './declared-varieties.js';
import { nearDuplicates, unusualCharacters } from './expressions.js';
import { loneMeanings } from './lone-meanings.js';

export { CHECKS };

const CHECK: Record<CheckName, Check> = {
  varieties: declaredVarieties,
  characters: unusualCharacters,
  duplicates: nearDuplicates,
  'lone-meanings': loneMeanings,
};

const Key = z.tuple([z.enum(CHECKS), Place]);

export const qualityReport: Report<{ check?: CheckName; approver?: string; variety?: string }, Finding> = {
  name: 'quality',
  row: Finding,
  async page(view, request) {
    const scope = {
      approver: request.approver ? (await approvers.get(view, request.approver)).id : undefined,
      variety: request.variety && view.catalogue.resolve(request.variety),
    };
    const [first, after] = keyAfter(request, Key) ?? [CHECKS[0], START];
    const checks = CHECKS.slice(CHECKS.indexOf(first)).filter((check) => check === (request.check ?? check));
    const items: Finding[] = [];
    let reached: z.infer<typeof Key> = [first, after];
    const unfinished = () => ({ items, next: pageOf([reached, reached], 1, (key) => key).next });

    for (const check of checks) {
      for await (const { place, found } of CHECK[check](view, scope, check === first ? after : START)) {
        if (found && items.length === request.limit) return unfinished();
        reached = [check, place];
        if (found) {
          const { code, approver = null, variety, meaning = null, text = null, message } = found;
          items.push({ check, code, approver, variety, meaning, text, message });
        } else if (view.isLate()) return unfinished();
      }
    }
    return { items, next: null };
  },
};
