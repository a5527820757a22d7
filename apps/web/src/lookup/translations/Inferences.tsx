import { Paper, Stack, Text, UnstyledButton } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { api } from '../../api/client';
import { usePages } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { VarietyName, Word } from '../../ui/Word';
import { keyOf, type Expression } from '../expression';
import { Paths } from './Paths';
import { Strength } from './Strength';
import './translations.css';

/** Translations at distance 2. The chosen one is drawn with the ways that lead to it. */
export function Inferences({ variety, text }: Expression) {
  const [to] = useParameter('to');
  const [drawn, setDrawn] = useParameter('inferred');
  const inferred = usePages(['inferences', variety, text, to], (page) =>
    api.GET('/api/v1/translations', {
      params: { query: { ...page, from: variety, text, to, distance: 2, limit: 10 } },
    }),
  );
  const empty = (
    <Empty title="Nothing can be inferred.">It takes two independent approvers with a word in common.</Empty>
  );
  return (
    <Section title="Inferred through a pivot">
      <Loaded query={inferred} empty={empty}>
        {(items) => {
          const chosen = items.find((item) => keyOf(item) === drawn) ?? items[0];
          return (
            <div className="inferences">
              <Stack gap="sm">
                <Paper component="ol" className="ruled">
                  {items.map((item) => (
                    <li key={[keyOf(item), item.lemma].join('\t')}>
                      <UnstyledButton aria-pressed={item === chosen} onClick={() => setDrawn(keyOf(item))}>
                        <Text span fz="lg" miw={0}>
                          <Word variety={item.variety}>{item.text}</Word>{' '}
                          <Text span size="xs" c="dimmed" ml={4}>
                            <VarietyName uid={item.variety} />
                          </Text>
                        </Text>
                        <Strength name="weight" value={item.weight ?? 0} best={items[0]?.weight ?? 0} />
                      </UnstyledButton>
                    </li>
                  ))}
                </Paper>
                <More query={inferred} />
              </Stack>
              {chosen && <Paths source={{ variety, text: chosen.lemma ?? text }} translation={chosen} />}
            </div>
          );
        }}
      </Loaded>
    </Section>
  );
}
