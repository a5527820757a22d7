import { NativeSelect, Select, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import {
  classNamed,
  fillIn,
  isOfClass,
  labelOf,
  readFeatures,
  writeFeatures,
  type Bundle,
  type Script,
} from '#odl/language';
import { AttributeFields, COLUMNS } from './AttributeFields';

interface FieldsProps {
  script: Script;
  features: string;
  refusal: string | undefined;
  onChange: (features: string) => void;
}

/** The form that a script gives for one bundle of features. */
export function ReadingFields({ script, features, refusal, onChange }: FieldsProps) {
  // Stored features do not name their class, and several classes may allow them.
  const [chosen, setChosen] = useState<string>();
  const { bundle, problems } = features === '' ? {} : readFeatures(script, features);
  const label = bundle && labelOf(script, bundle);
  const fitting = script.classes.filter((each) => bundle && isOfClass(script, each, bundle));
  const named = (wanted?: string) => fitting.find(({ name }) => name === wanted);
  const own = named(chosen) ?? named(label?.class) ?? fitting[0];
  const error = refusal ?? (problems && `${features}: ${problems.map(({ message }) => message).join(' ')}`);

  function choose(className: string, given: Bundle) {
    setChosen(className);
    onChange(writeFeatures(script, fillIn(script, classNamed(script, className), given).bundle));
  }

  return (
    <Stack gap="xs">
      <SimpleGrid cols={COLUMNS} spacing="xs">
        <NativeSelect
          label="Class"
          size="xs"
          data={[
            ...(own ? [] : [{ value: '', label: 'Choose…', disabled: true }]),
            ...script.classes.map(({ name }) => name),
          ]}
          value={own?.name ?? ''}
          onChange={({ target }) => choose(target.value, {})}
        />
        {script.labels.length > 0 && (
          <Select
            label="Label"
            size="xs"
            searchable
            limit={100}
            placeholder={own ? 'None covers this' : 'Or choose a label'}
            nothingFoundMessage="None by that name"
            data={script.labels.map(({ name }) => name)}
            value={label?.name ?? null}
            allowDeselect={false}
            onChange={(name) => {
              const template = script.labels.find((each) => each.name === name);
              if (template) choose(template.class, template.values);
            }}
          />
        )}
      </SimpleGrid>
      {own && bundle && (
        <AttributeFields script={script} own={own} bundle={bundle} onChange={(given) => choose(own.name, given)} />
      )}
      {error && (
        <Text role="alert" size="xs" c="red">
          {error}
        </Text>
      )}
    </Stack>
  );
}
