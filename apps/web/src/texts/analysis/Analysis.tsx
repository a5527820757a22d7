import { Group, Paper, Text } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import type { Schemas } from '../../api/client';
import { Link } from '../../ui/Link';
import { Empty, Loaded, More } from '../../ui/states';
import { textAddress } from '../addresses';
import { useSentences } from '../reads';
import classes from './analysis.module.css';
import { MARKS } from './marks';
import { SentenceUnits } from './SentenceUnits';
import { UnitDetails } from './UnitDetails';

export function Analysis({ text }: { text: Schemas['TextSummary'] }) {
  const [[from], [place = '', setPlace]] = [useParameter('from'), useParameter('unit')];
  const [chosenSentence, position = 0] = place.split('.').map(Number);
  const query = useSentences(text.name, from);
  return (
    <>
      <Group justify="space-between" gap="xs">
        <Text size="sm" c="dimmed">
          Choose a word to see how it was read. The arrow keys move along a sentence.{' '}
          {from && <Link to={textAddress(text.name)}>Show the text from its beginning.</Link>}
        </Text>
        <Group gap="sm" fz="sm" role="group" aria-label="Legend">
          {Object.entries(MARKS).map(([mark, label]) => (
            <span key={mark} className={classes.surface} data-mark={mark}>
              {label}
            </span>
          ))}
        </Group>
      </Group>
      <Loaded query={query} empty={<Empty title="There are no sentences here." />}>
        {(sentences) => (
          <Paper px="sm">
            <ol className={classes.sentences} aria-label="Sentences">
              {sentences.map((sentence) => {
                const chosen = sentence.number === chosenSentence ? position - 1 : undefined;
                const unit = chosen === undefined ? undefined : sentence.units[chosen];
                return (
                  <li key={sentence.number} className={classes.sentence}>
                    <span className={classes.number}>{sentence.number}</span>
                    <SentenceUnits
                      variety={text.variety}
                      sentence={sentence}
                      chosen={chosen}
                      onChoose={(index) => setPlace(index === undefined ? null : `${sentence.number}.${index + 1}`)}
                    />
                    {unit && <UnitDetails text={text} sentence={sentence.number} unit={unit} />}
                  </li>
                );
              })}
            </ol>
          </Paper>
        )}
      </Loaded>
      <More query={query} />
    </>
  );
}
