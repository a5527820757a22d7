import { Fragment } from 'react';
import { inWords } from '#core';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { VarietyName, Word } from '../ui/Word';
import { DifferenceCard, type ChangeLine } from './DifferenceCard';

type Assertion = Schemas['Assertion'];

const isMeaning = ({ kind }: Assertion) => kind === 'meaning';

export function MeaningDifference({ of }: { of: Schemas['MeaningDifference'] }) {
  const { meaning, approver, gist, asserted, retracted } = of;
  const exists = !retracted.some(isMeaning);
  const words = gist.map(({ variety, text }, index) => (
    <Fragment key={index}>
      {index > 0 && ' · '}
      <Word variety={variety}>{text}</Word>
    </Fragment>
  ));
  const name = meaning === null ? 'meaning' : `meaning ${meaning}`;
  return (
    <DifferenceCard
      title={gist.length > 0 ? words : 'No expressions'}
      about={
        <>
          {meaning !== null && exists ? <Link to={`/meanings/${meaning}`}>{name}</Link> : name} of <bdi>{approver}</bdi>
        </>
      }
      existed={!asserted.some(isMeaning)}
      exists={exists}
      lines={[...linesOf(retracted, 'removed'), ...linesOf(asserted, 'added')]}
    />
  );
}

function linesOf(assertions: Assertion[], change: ChangeLine['change']): ChangeLine[] {
  return assertions.filter((each) => !isMeaning(each)).map((each) => ({ change, ...described(each) }));
}

function described({ kind, variety, text, wordClass, variable, value }: Assertion): Omit<ChangeLine, 'change'> {
  if (variety === undefined) return { label: inWords(kind), value: <bdi>{value ?? text}</bdi> };
  const name = <VarietyName uid={variety} />;
  const word = <Word variety={variety}>{text}</Word>;
  switch (kind) {
    case 'denotation':
      return { label: name, value: word };
    case 'wordClass':
      return { label: <>word class of {word}</>, value: wordClass };
    case 'metadatum':
      return {
        label: (
          <>
            <bdi>{variable}</bdi> of {word}
          </>
        ),
        value: <bdi>{value}</bdi>,
      };
    default:
      return {
        label: (
          <>
            {kind} in {name}
          </>
        ),
        value: word,
      };
  }
}
