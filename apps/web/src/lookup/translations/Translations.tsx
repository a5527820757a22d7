import { Group, Paper, Text } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { api } from '../../api/client';
import { usePages } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { VarietyPicker } from '../../ui/pickers';
import { Empty, Loaded, More } from '../../ui/states';
import { VarietyName, Word } from '../../ui/Word';
import { EntryLink } from '../EntryLink';
import { keyOf, type Expression } from '../expression';
import { MeaningLink } from './MeaningLink';
import { Strength } from './Strength';
import './translations.css';

export function Translations({ variety, text }: Expression) {
  const [to, setTo] = useParameter('to');
  const translations = usePages(['translations', variety, text, to], (page) =>
    api.GET('/api/v1/translations', {
      params: { query: { ...page, from: variety, text, to, evidence: 'true', limit: 20 } },
    }),
  );
  const picker = (
    <VarietyPicker
      aria-label="Translate into"
      placeholder="Every language"
      clearable
      size="xs"
      w={180}
      value={to ?? null}
      onChange={setTo}
    />
  );
  const empty = <Empty title={to ? 'No approver translates it into that language.' : 'No approver translates it.'} />;
  return (
    <Section title="Translations" actions={picker}>
      <Loaded query={translations} empty={empty}>
        {(items) => (
          <Paper component="ol" className="ruled">
            {items.map(({ meanings = [], meaningCount = 0, lemma, score, ...translation }) => (
              <li key={[keyOf(translation), lemma].join('\t')}>
                <Group justify="space-between" wrap="nowrap" gap="xs">
                  <Text span fz="lg" lh={1.3} miw={0}>
                    <EntryLink {...translation} />{' '}
                    <Text span size="xs" c="dimmed" ml={4}>
                      <VarietyName uid={translation.variety} />
                    </Text>
                  </Text>
                  <Strength name="score" value={score} best={items[0]?.score ?? score} />
                </Group>
                <Group gap="0 0.5rem" fz="xs" c="dimmed">
                  {lemma && (
                    <span>
                      for <Word variety={variety}>{lemma}</Word>, in
                    </span>
                  )}
                  {meanings.map((attestation) => (
                    <MeaningLink key={attestation.meaning} {...attestation} />
                  ))}
                  {meaningCount > meanings.length && <span>and {meaningCount - meanings.length} more</span>}
                </Group>
              </li>
            ))}
          </Paper>
        )}
      </Loaded>
      <More query={translations} />
    </Section>
  );
}
