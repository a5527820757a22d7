import { Badge, Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useActor } from '../../api/actor';
import { useParameter } from '../../api/as-of';
import { api, type Schemas } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Retract } from '../../ui/Retract';
import { Authorship } from '../../ui/revisions';
import { RuleForm } from './RuleForm';

export const keyOf = ({ kind, name, approver }: Schemas['Statement']) => `${kind} ${name} ${approver}`;

export function RuleCard({ rule }: { rule: Schemas['Statement'] }) {
  const { kind, name, text, approver, inForce, revision } = rule;
  const [[edited, setEdited], actor] = [useParameter('rule'), useActor()];
  const { data: blame } = useRead(['revision of a rule', revision], () =>
    api.GET('/api/v1/revisions/{revision}', { params: { path: { revision } } }),
  );
  const isEdited = actor?.approved === true && edited === keyOf(rule);
  return (
    <Paper component="li" px="sm" py={8}>
      <Stack gap={4}>
        <Group gap="xs">
          <Badge>{kind}</Badge>
          <Text fw={600} miw={0}>
            <bdi>{name}</bdi>
          </Text>
          {!inForce && <Badge color="gray">overruled</Badge>}
          {actor?.approved && (
            <Button
              variant="subtle"
              size="compact-sm"
              ml="auto"
              aria-label={`${isEdited ? 'Close' : 'Correct'} ${kind} ${name}`}
              onClick={() => setEdited(isEdited ? null : keyOf(rule))}
            >
              {isEdited ? 'Close' : 'Correct'}
            </Button>
          )}
          {isEdited && (
            <Retract
              what={`the ${kind} ${name}`}
              size="compact-sm"
              variant="subtle"
              owner={{ approver }}
              send={({ query }) =>
                api.DELETE('/api/v1/varieties/{variety}/statements/{kind}/{name}', {
                  params: { path: { variety: rule.variety, kind, name }, query: { ...query, approver } },
                })
              }
              next={location.pathname + location.search}
            />
          )}
        </Group>
        {isEdited ? (
          <RuleForm rule={rule} />
        ) : (
          <Text
            ff="monospace"
            size="sm"
            mah="12rem"
            style={{ overflowY: 'auto' }}
            tabIndex={text.length > 200 ? 0 : undefined}
          >
            {text}
          </Text>
        )}
        <Text size="xs" c="dimmed">
          <bdi>{approver}</bdi> · {blame ? <Authorship of={blame} /> : `r${revision}`}
        </Text>
      </Stack>
    </Paper>
  );
}
