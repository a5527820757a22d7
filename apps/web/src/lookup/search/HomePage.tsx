import { Group, SegmentedControl, Stack } from '@mantine/core';
import { useParameter } from '../../api/as-of';
import { address, useGo } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { VarietyPicker } from '../../ui/pickers';
import { FoundDefinitions } from './FoundDefinitions';
import { FoundExpressions } from './FoundExpressions';
import { Overview } from './Overview';
import { SearchBox } from './SearchBox';

const SCOPES = [
  { value: 'words', label: 'Words' },
  { value: 'definitions', label: 'Definitions' },
];

export function HomePage() {
  const go = useGo();
  const text = useParameter('q')[0]?.trim();
  const [variety, setVariety] = useParameter('variety');
  const [to, setTo] = useParameter('to');
  const [scope, setScope] = useParameter('in');
  const inDefinitions = scope === 'definitions';
  const Found = inDefinitions ? FoundDefinitions : FoundExpressions;
  const picker = { placeholder: 'Any language', clearable: true, flex: '1 1 9rem' };

  return (
    <Page title={text ? `Look up ${text}` : 'Look up'} heading="Look up">
      <Stack gap="sm">
        <SearchBox
          size="lg"
          searched={text}
          variety={variety}
          suggests={!inDefinitions}
          onSearch={(typed) => go(address('/', { q: typed || null, variety, to, in: scope }))}
        />
        <Group gap="sm" align="flex-end">
          <VarietyPicker {...picker} label="Language" value={variety ?? null} onChange={setVariety} />
          <VarietyPicker {...picker} label="Translate into" value={to ?? null} onChange={setTo} />
          <SegmentedControl
            aria-label="Look among"
            data={SCOPES}
            value={inDefinitions ? 'definitions' : 'words'}
            onChange={(value) => setScope(value === 'words' ? null : value)}
          />
        </Group>
      </Stack>
      {text ? <Found text={text} variety={variety} /> : <Overview variety={variety} />}
    </Page>
  );
}
