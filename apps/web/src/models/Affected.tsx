import { Paper, Text } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Section } from '../ui/Page';
import { Loaded, More } from '../ui/states';
import { Word } from '../ui/Word';
import classes from './paradigm.module.css';
import { Stressed } from './Stressed';
import type { useAffected } from './use-affected';

function Side({ variety, of }: { variety: string; of: Schemas['AffectedLexeme']['changes'][number]['before'] }) {
  return (
    <td>
      {of && <Stressed variety={variety} form={of.form} />}{' '}
      <Text span size="xs" c="dimmed">
        {of ? [!of.recommended && 'not recommended', !of.listed && 'unlisted'].filter(Boolean).join(', ') : 'none'}
      </Text>
    </td>
  );
}

export function Affected({ variety, query }: { variety: string; query: ReturnType<typeof useAffected>['query'] }) {
  return (
    <Section title="What would change">
      <Loaded query={query} empty={<Text c="dimmed">No lexeme’s forms would change.</Text>}>
        {(lexemes) =>
          lexemes.map(({ id, title, approver, changes, misfits }) => (
            <Paper key={id} p="sm" className={classes.scroller} tabIndex={0}>
              <table className={classes.table}>
                <caption>
                  <Text span size="lg" fw={600}>
                    <Word variety={variety}>{title}</Word>
                  </Text>{' '}
                  of {approver}
                  {misfits.map((misfit) => (
                    <Text key={misfit} size="sm" c="red">
                      {misfit}
                    </Text>
                  ))}
                </caption>
                <thead>
                  <tr>
                    <th scope="col">Inflection</th>
                    <th scope="col">Now</th>
                    <th scope="col">After</th>
                  </tr>
                </thead>
                <tbody>
                  {changes.map(({ inflection, before, after }, index) => (
                    <tr key={index}>
                      <th scope="row">{inflection}</th>
                      <Side variety={variety} of={before} />
                      <Side variety={variety} of={after} />
                    </tr>
                  ))}
                </tbody>
              </table>
            </Paper>
          ))
        }
      </Loaded>
      <More query={query} />
    </Section>
  );
}
