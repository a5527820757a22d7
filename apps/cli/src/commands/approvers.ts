import type { Approver } from '#registry';
import { route } from '../api.js';
import { changing, orNull, whole, writing, type Parent } from '../options.js';
import type { Session } from '../session.js';
import { addEditors, addEmail, addReading } from './items.js';
import { change, commit } from './writes.js';

const APPROVERS = { path: 'approvers', key: 'label' };

export function addApproverCommands(program: Parent, session: Session): void {
  const approver = program.command('approver').description('the sources on whose authority things are asserted');

  const withRecord = (verb: string, description: string) =>
    writing(approver, verb, description)
      .argument('<label>')
      .option('--title <text>', 'the source’s title', orNull())
      .option('--author <text>', 'its author', orNull())
      .option('--publisher <text>', 'its publisher, or serial title, volume and pages', orNull())
      .option('--year <n>', 'its year of publication', orNull(whole(-3000, 9999)))
      .option('--url <url>', 'where it is', orNull())
      .option('--isbn <isbn>', 'its ISBN', orNull())
      .option('--quality <n>', '0 to 9; it weighs translations', whole(0, 9))
      .option('--group <n>', 'approvers of one group count as one witness', orNull(whole(0)))
      .option('--note <text>', 'anything else', orNull())
      .option('--license <code>', 'cc, co, gd, gl, gp, mi, na, nr, pl, rp or zz', orNull())
      .option('--rights-claim <text>', 'a summary of the intellectual-property claim', orNull())
      .option('--rights-holder <text>', 'who makes that claim', orNull())
      .option('--varieties <a,b>', 'the varieties that it says it documents', (list) => list.split(',').filter(Boolean))
      .option('--needs-review', 'a second person must accept every change to it')
      .option('--no-needs-review', 'lift that; only a superuser can');

  withRecord('add', 'register an approver, and become its first editor').action((label, options) =>
    commit(session, 'POST', 'approvers', options, { label }),
  );
  withRecord('change', 'change its record; an empty value clears a field')
    .option('--propose', 'propose it to the approver’s editors, instead of committing')
    .action((label, options) => commit(session, 'PATCH', route`approvers/${label}`, options));
  changing(approver, 'restore <label> <when>', 'make it say again what it said at a revision or date').action(
    (label, to, terms) =>
      change(session, terms, (call) => session.api.job(route`approvers/${label}/restore`, { ...call, body: { to } })),
  );
  changing(approver, 'withdraw <label>', 'retract all that it asserts; its record and history stay').action(
    (label, terms) => change(session, terms, (call) => session.api.job(route`approvers/${label}/withdraw`, call)),
  );
  addReading<Approver>(approver, session, {
    ...APPROVERS,
    row: ({ label, quality, license, title }) => [label, `quality ${quality}`, license, title],
  });
  addEditors(approver, session, APPROVERS);
  addEmail(approver, session, APPROVERS, 'show or set the address for correspondence about its licence');
}
