import type { Difference, ShownAssertion } from '#lexicon';

const VALUE_LENGTH = 100;

/** A difference as a lexicographer reads it: what it is about, then a line for each thing that went or came. */
export function describeDifference(difference: Difference): string[] {
  if (difference.subject !== 'meaning') {
    const { subject, name, before, after } = difference;
    return [
      `${before ? (after ? '' : 'no ') : 'new '}${subject} ${name}`,
      ...describeFields('-', before ?? {}),
      ...describeFields('+', after ?? {}),
    ];
  }
  const { meaning, approver, gist, retracted, asserted } = difference;
  const isWhole = ({ kind }: ShownAssertion) => kind === 'meaning';
  const fate = asserted.some(isWhole) ? 'new ' : retracted.some(isWhole) ? 'retracted ' : '';
  const lines = (sign: string, assertions: ShownAssertion[]) =>
    assertions.filter((each) => !isWhole(each)).map((each) => `  ${sign} ${describeAssertion(each)}`);
  const heading = `${fate}meaning${meaning === null ? '' : ` ${meaning}`} of ${approver}: ${gist.join(', ')}`;
  return [heading, ...lines('-', retracted), ...lines('+', asserted)];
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

export function describeFields(sign: string, fields: object): string[] {
  return Object.entries(fields).flatMap(([field, value]) => {
    const json = JSON.stringify(value);
    if (value === null || json === '[]') return [];
    return `  ${sign} ${field}: ${json.length > VALUE_LENGTH ? `${json.slice(0, VALUE_LENGTH)}…` : json}`;
  });
}
