import { fieldChanges, inWords, nounOfKind, type Fields } from '#core';
import type { Difference, DocumentDifference, ShownAssertion } from '#lexicon';
import { changedLines } from './changed-lines.js';
import { describePassage } from './commands/text/analysis.js';

const VALUE_LENGTH = 200;

/** A difference as a lexicographer reads it: what it is about, then a line for each thing that went or came. */
export function describeDifference(difference: Difference): string[] {
  if (difference.subject === 'document') return describeDocument(difference);
  if (difference.subject !== 'meaning') {
    const { subject, name, before, after } = difference;
    return [`${before ? (after ? '' : 'no ') : 'new '}${subject} ${name}`, ...describeFields(before, after)];
  }
  const { meaning, approver, gist, retracted, asserted } = difference;
  const isWhole = ({ kind }: ShownAssertion) => kind === 'meaning';
  const fate = asserted.some(isWhole) ? 'new ' : retracted.some(isWhole) ? 'retracted ' : '';
  const lines = (sign: string, assertions: ShownAssertion[]) =>
    assertions.filter((each) => !isWhole(each)).map((each) => `  ${sign} ${describeAssertion(each)}`);
  const heading = `${fate}meaning${meaning === null ? '' : ` ${meaning}`} of ${approver}: ${gist.map(({ text }) => text).join(', ')}`;
  return [heading, ...lines('-', retracted), ...lines('+', asserted)];
}

function describeDocument({ kind, owner, title, before, after }: DocumentDifference): string[] {
  const noun = nounOfKind(kind);
  const heading = `${before ? (after ? '' : 'retracted ') : 'new '}${noun === title ? noun : `${noun} ${title}`} of ${owner}`;
  const [old = '', now = ''] = [before?.source, after?.source];
  if (kind === 'odl-script' && typeof old === 'string' && typeof now === 'string')
    return [heading, ...changedLines(old, now)];
  if (kind === 'passage') return [heading, ...describePassage(before, after)];
  return [heading, ...describeFields(before, after)];
}

export function describeAssertion({
  kind,
  variety = '',
  text = '',
  wordClass,
  variable,
  value,
}: ShownAssertion): string {
  if (kind === 'meaning') return 'the meaning';
  if (kind === 'identifier') return `identifier: ${text}`;
  if (kind === 'definition' || kind === 'domain') return `${variety}  ${kind}: ${text}`;
  const note = wordClass ?? (variable && `${variable}=${value ?? ''}`);
  return `${variety}  ${text}${note ? `  (${note})` : ''}`;
}

/** A value that changes is shown whole, since the change may be at its end. Those of something new or gone are cut. */
export function describeFields(before: Fields | null, after: Fields | null): string[] {
  return fieldChanges(before, after).flatMap(({ change, field, item, value }) => {
    const isCut = !(before && after) && value.length > VALUE_LENGTH;
    const name = item === undefined ? inWords(field) : `${inWords(field)} ${item}`;
    const sign = change === 'added' ? '+' : '-';
    const shown = isCut ? `${value.slice(0, VALUE_LENGTH)}…` : value;
    return `${name}: ${shown}`.split('\n').map((line, index) => `  ${sign} ${index ? '    ' : ''}${line}`);
  });
}
