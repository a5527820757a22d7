import { counted } from '#core';
import type { Schemas } from '../api/client';
import { DifferenceCard, type ChangeLine } from '../history/DifferenceCard';
import { Word } from '../ui/Word';
import { passageChanges, type Passage } from './passages';

type Difference = Schemas['DocumentDifference'];

/** A passage by its sentences or, if it was only encoded again, by the words that are read differently. */
export function PassageDifference({ of }: { of: Difference }) {
  const [before, after] = [of.before, of.after] as unknown as [Passage | null, Passage | null];
  const passage = after ?? before;
  if (!passage) return null;
  const lines = passageChanges(before, after).map(({ change, sentence, text, reading }): ChangeLine => ({
    change,
    label: `sentence ${sentence}`,
    value: (
      <>
        <Word variety={passage.variety}>{text}</Word>
        {reading && `: ${reading}`}
      </>
    ),
  }));
  return (
    <DifferenceCard
      title={<bdi>{passage.text}</bdi>}
      about={`passage ${passage.number}, of ${counted(passage.sentences.length, 'sentence')}`}
      existed={before !== null}
      exists={after !== null}
      lines={lines}
    />
  );
}
