import { Alert, Badge, Group } from '@mantine/core';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Loaded } from '../../ui/states';
import { Facts } from '../Facts';

const COLORS = { current: 'green', behind: 'yellow', stopped: 'red', unknown: 'gray' };

/** Their state has no history, so it is that of now, whatever revision the site shows. */
export function Projections() {
  const state = useRead(['projections'], () => api.GET('/api/v1/projections'), { refetchInterval: 3000 });
  return (
    <Section title="Projections now">
      <Loaded query={state}>
        {({ state, revision, head, lag, rebuilding, problem, projections }) => (
          <>
            {problem && <Alert color="red">{problem.detail}</Alert>}
            <Facts
              of={{
                State: (
                  <Group gap="xs" role="status">
                    <Badge color={COLORS[state]}>{state}</Badge>
                    {rebuilding && <Badge color="blue">rebuilding</Badge>}
                  </Group>
                ),
                Readable: `Revision ${revision} of ${head ?? 'an unknown number'}`,
                Lag:
                  lag &&
                  (lag.revisions === 0
                    ? 'None'
                    : `${lag.events.toLocaleString('en')} events, ${Math.ceil(lag.seconds)} s`),
                Versions: projections.map(({ name, version }) => `${name}\u00a0${version}`).join(', '),
              }}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
