import { VisuallyHidden } from '@mantine/core';
import { useState, type KeyboardEvent } from 'react';
import type { Schemas } from '../../api/client';
import { Word } from '../../ui/Word';
import classes from './analysis.module.css';
import { markOf, MARKS } from './marks';

interface SentenceUnitsProps {
  variety: string;
  sentence: Schemas['TextSentence'];
  chosen: number | undefined;
  onChoose: (index: number | undefined) => void;
}

/** A sentence is one stop of the Tab key, and the arrow keys move within it. */
export function SentenceUnits({ variety, sentence: { number, units }, chosen, onChoose }: SentenceUnitsProps) {
  const [focused, setFocused] = useState(chosen ?? 0);

  function move(event: KeyboardEvent<HTMLElement>) {
    const { key, currentTarget: line } = event;
    if (event.altKey || event.metaKey) return;
    if (key === 'Escape') onChoose(undefined);
    const step = getComputedStyle(line).direction === 'rtl' ? -1 : 1;
    const to = { ArrowRight: focused + step, ArrowLeft: focused - step, Home: 0, End: units.length - 1 }[key];
    if (to === undefined) return;
    event.preventDefault();
    line.querySelectorAll('button')[to]?.focus();
  }

  return (
    <div className={classes.units} role="toolbar" aria-label={`Sentence ${number}`} dir="auto" onKeyDown={move}>
      {/* The direction is taken from here, since it cannot be seen in the isolated words. */}
      <span hidden>{units.map(({ text }) => text).join(' ')}</span>
      {units.map((unit, index) => {
        const mark = markOf(unit);
        return (
          <button
            key={unit.start}
            type="button"
            className={classes.unit}
            tabIndex={index === Math.min(focused, units.length - 1) ? 0 : -1}
            aria-expanded={index === chosen}
            onFocus={() => setFocused(index)}
            onClick={() => onChoose(index === chosen ? undefined : index)}
          >
            <span className={classes.surface} data-mark={mark}>
              <Word variety={variety}>{unit.text}</Word>
            </span>
            <span className={classes.wordClass}>{unit.wordClass === 'PUNCT' ? '\u00a0' : unit.wordClass}</span>
            {mark && <VisuallyHidden>{MARKS[mark]}</VisuallyHidden>}
          </button>
        );
      })}
    </div>
  );
}
