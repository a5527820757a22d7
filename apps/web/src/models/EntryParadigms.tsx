import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { Authorship } from '../ui/revisions';
import { Failure, Loaded, More } from '../ui/states';
import { approverAddress } from './addresses';
import { LexemeTables } from './LexemeTables';
import { LinkedDefinitions } from './LinkedDefinitions';
import { useLexeme, useParadigms } from './reads';
import { Stressed } from './Stressed';

function Homonym({ paradigm }: { paradigm: Schemas['ShownParadigm'] }) {
  const { lexeme, approver, variety, accented, description } = paradigm;
  const { data, error, refetch } = useLexeme(lexeme);
  return (
    <Paper component="article" p="md">
      <Stack gap="sm">
        <Group justify="space-between" align="baseline">
          <Title order={3} maw="100%">
            <Stressed variety={variety} form={accented} />{' '}
            {description && (
              <Text span c="dimmed">
                (<bdi>{description}</bdi>)
              </Text>
            )}
          </Title>
          <Link to={`/lexemes/${lexeme}`} fz="sm">
            Lexeme {lexeme}
          </Link>
        </Group>
        <LinkedDefinitions lexeme={lexeme} />
        <LexemeTables paradigm={paradigm} />
        {error && <Failure error={error} retry={refetch} />}
        <Text size="xs" c="dimmed">
          <Link to={approverAddress(approver)}>{approver}</Link> · {data && <Authorship of={data} />}
        </Text>
      </Stack>
    </Paper>
  );
}

export function EntryParadigms({ variety, text }: { variety: string; text: string }) {
  const query = useParadigms({ variety, text });
  if (!query.error && !query.data?.length) return null;
  return (
    <Section title="Paradigms">
      <Loaded query={query}>{(all) => all.map((each) => <Homonym key={each.lexeme} paradigm={each} />)}</Loaded>
      <More query={query} />
    </Section>
  );
}
