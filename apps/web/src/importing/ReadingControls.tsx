import { Autocomplete, NativeSelect, SimpleGrid, TagsInput, type TagsInputProps } from '@mantine/core';
import type { Schemas } from '../api/client';
import { useVarieties } from '../api/registry';
import { advises } from './advice';
import { FORMAT_NAMES } from './formats';
import type { ReadingProps } from './reading';

const ENCODINGS = [
  ...[
    'utf-8',
    'utf-16le',
    'macintosh',
    'koi8-r',
    'iso-8859-2',
    'iso-8859-16',
    'shift_jis',
    'gb18030',
    'big5',
    'euc-kr',
  ],
  ...Array.from({ length: 9 }, (_, index) => `windows-${1250 + index}`),
];
const HINT_BELOW = { inputWrapperOrder: ['label', 'input', 'description', 'error'] } satisfies TagsInputProps;

export function ReadingControls({
  inspection,
  reading,
  onChange,
}: ReadingProps & { inspection: Schemas['Inspection'] }) {
  const { format, sheets, table, problems } = inspection;
  const { data: varieties = [] } = useVarieties();
  const detected = reading.format
    ? 'Detect it'
    : format
      ? `Detected: ${FORMAT_NAMES[format] ?? format}`
      : 'Not recognized';
  const hint = (option: string) => advises(problems, option) && 'This may mend the error below.';
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: 3 }}>
      <NativeSelect
        label="Format"
        data={[
          { value: '', label: detected },
          ...Object.entries(FORMAT_NAMES).map(([value, label]) => ({ value, label })),
        ]}
        value={reading.format}
        error={hint('format')}
        onChange={({ target }) => onChange({ format: target.value, sheet: '', header: '', roles: {} })}
      />
      <TagsInput
        {...HINT_BELOW}
        label="Varieties"
        description="In order, if the file does not name them."
        placeholder="A name or code, then Enter"
        limit={50}
        data={varieties.map(({ uid, label }) => `${label} (${uid})`)}
        value={reading.varieties}
        error={hint('varieties')}
        onChange={(chosen) => onChange({ varieties: chosen })}
      />
      <Autocomplete
        {...HINT_BELOW}
        label="Encoding"
        description="For a legacy code page. Check a few words."
        placeholder="Unicode"
        data={ENCODINGS}
        value={reading.encoding}
        error={hint('encoding')}
        onChange={(encoding) => onChange({ encoding })}
      />
      {sheets && (
        <NativeSelect
          label="Sheet"
          data={[{ value: '', label: 'The first that holds anything' }, ...sheets]}
          value={reading.sheet}
          onChange={({ target }) => onChange({ sheet: target.value, header: '', roles: {} })}
        />
      )}
      {table && (
        <NativeSelect
          label="Header"
          data={[
            { value: '', label: table.header && !reading.header ? `Detected: line ${table.header}` : 'Detect it' },
            { value: 'none', label: 'There is none' },
            ...table.rows.map(({ line }) => ({ value: String(line), label: `Line ${line}` })),
          ]}
          value={reading.header}
          onChange={({ target }) => onChange({ header: target.value })}
        />
      )}
      <TagsInput
        {...HINT_BELOW}
        label="Mapping"
        description="Other rules, such as Lanping=bca or separator=,;"
        placeholder="NAME=ROLE, then Enter"
        splitChars={[]}
        value={reading.rules}
        error={!table && !inspection.markers && hint('map')}
        onChange={(rules) => onChange({ rules })}
      />
    </SimpleGrid>
  );
}
