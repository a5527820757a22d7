import { fieldChanges, inWords, nounOfKind } from '#core';
import type { Schemas } from '../api/client';
import { Word } from '../ui/Word';
import { DifferenceCard, type ChangeLine } from './DifferenceCard';
import { lineChanges } from './lines';

type Whole = Schemas['DocumentDifference'] | Schemas['RecordDifference'];

/** The fields of a document that are written in its variety. */
const WORDS = new Set(['text', 'form', 'exponent']);

/** A document, or a record of the registry, field by field; a script line by line. */
export function FieldsDifference({ of }: { of: Whole }) {
  const { before, after } = of;
  const variety = varietyOf(of);
  const lines = of.subject === 'document' && of.kind === 'odl-script' ? scriptLines(of) : fieldLines(of, variety);
  return (
    <DifferenceCard
      title={of.subject === 'document' ? <Word variety={variety}>{of.title}</Word> : <bdi>{of.name}</bdi>}
      about={of.subject === 'document' ? `${nounOfKind(of.kind)} of ${of.owner}` : of.subject}
      existed={before !== null}
      exists={after !== null}
      lines={lines}
    />
  );
}

function fieldLines({ before, after }: Whole, variety: string | undefined): ChangeLine[] {
  return fieldChanges(before, after).map(({ change, field, item, value }) => ({
    change,
    label: item === undefined ? inWords(field) : `${inWords(field)}: ${item}`,
    value: WORDS.has(field) ? <Word variety={variety}>{value}</Word> : <bdi>{value}</bdi>,
  }));
}

function scriptLines({ before, after }: Whole): ChangeLine[] {
  const sourceOf = (state: Whole['before']) => (typeof state?.source === 'string' ? state.source : '');
  return lineChanges(sourceOf(before), sourceOf(after)).map(({ change, line, text }) => ({
    change,
    label: `line ${line}`,
    value: <code className="change-code">{text}</code>,
  }));
}

function varietyOf(difference: Whole): string | undefined {
  if (difference.subject !== 'document') return undefined;
  const { variety = difference.owner } = difference.after ?? difference.before ?? {};
  return typeof variety === 'string' && /^[a-z]{3}-\d{3}$/.test(variety) ? variety : undefined;
}
