import { Paper, Switch, Text, Title } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { api, ApiError } from '../../api/client';
import { usePages } from '../../api/hooks';
import { useApprovers } from '../../api/registry';
import { address, Link } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Empty, Loaded, More } from '../../ui/states';
import { groupBy, type Expression } from '../expression';
import { SenseCard } from './SenseCard';

export function Meanings({ variety, text }: Expression) {
  const [blame, setBlame] = useParameter('blame');
  const { data: approvers } = useApprovers();
  const senses = usePages(['senses', variety, text], (page) =>
    api.GET('/api/v1/expression', { params: { query: { ...page, variety, text, limit: 20 } } }),
  );
  const isUnknown = senses.error instanceof ApiError && senses.error.details.code === 'unknown-expression';
  const empty = (
    <Empty title="No approver gives this word a meaning.">
      <Link to={address('/', { q: text, variety })} underline="always">
        Look for similar spellings
      </Link>
    </Empty>
  );
  const toggle = (
    <Switch
      label="Show blame"
      checked={blame === '1'}
      onChange={({ target }) => setBlame(target.checked ? '1' : null)}
    />
  );

  if (isUnknown) return <Section title="Meanings">{empty}</Section>;
  return (
    <Section title="Meanings" actions={toggle}>
      <Loaded query={senses} empty={empty}>
        {(items) =>
          [...groupBy(items, ({ approver }) => approver)].map(([label, ofApprover]) => (
            <Paper key={label} component="article" aria-label={label}>
              <header className="approver">
                <Title order={3} fz="sm" ff="text" miw={0}>
                  <Link to={`/approvers/${encodeURIComponent(label)}`}>{label}</Link>
                </Title>
                <Text size="sm" c="dimmed" dir="auto" miw={0}>
                  {approvers?.find((approver) => approver.label === label)?.title}
                </Text>
              </header>
              <ol className="ruled">
                {ofApprover.map((sense) => (
                  <SenseCard key={sense.meaning} sense={sense} entry={{ variety, text }} />
                ))}
              </ol>
            </Paper>
          ))
        }
      </Loaded>
      <More query={senses} />
    </Section>
  );
}
