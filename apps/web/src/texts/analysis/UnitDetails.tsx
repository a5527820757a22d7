import { Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAsOf } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { address, Link } from '../../ui/Link';
import { Loaded } from '../../ui/states';
import { Word, WordLink } from '../../ui/Word';
import { useExplanation } from '../reads';
import { Values } from '../Values';
import classes from './analysis.module.css';
import { markOf } from './marks';
import { Reasons } from './Reasons';

interface UnitDetailsProps {
  text: Schemas['TextSummary'];
  sentence: number;
  unit: Schemas['TextUnit'];
}

export function UnitDetails({ text: { name, variety }, sentence, unit }: UnitDetailsProps) {
  const [[asOf], explanation] = [useAsOf(), useExplanation(name, sentence)];
  const word = (text: string | null) => text && <Word variety={variety}>{text}</Word>;
  const facts: Record<string, ReactNode> = {
    Lemma: <WordLink variety={variety} text={unit.lemma} />,
    Root: word(unit.root),
    Prefix: word(unit.prefix),
    Ending: word(unit.ending),
    Class: unit.wordClass,
    Form: unit.form,
    Feature: unit.feature,
    Code: unit.id === null ? null : `(${unit.id}, ${unit.descr})`,
  };
  return (
    <Paper component="section" className={classes.details} aria-label="The chosen unit" p="sm" bg="gray.0">
      <Stack gap="sm">
        <Values of={Object.entries(facts)} />
        {markOf(unit) === 'unknown' && (
          <Text size="sm">
            The dictionary lacked this word, so its reading is a guess.{' '}
            {!asOf && <Link to={address('/meanings/new', { variety, text: unit.lemma })}>Add a meaning</Link>}
          </Text>
        )}
        <Loaded query={explanation}>
          {({ units, rules }) => (
            <Reasons variety={variety} unit={units.find(({ start }) => start === unit.start)} rules={rules} />
          )}
        </Loaded>
      </Stack>
    </Paper>
  );
}
