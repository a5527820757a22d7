import { NativeSelect, SimpleGrid, TextInput, type InputWrapperProps } from '@mantine/core';
import { ruleAgainst, UNDEFINED, type Bundle, type OdlClass, type Script } from '#odl/language';

export const COLUMNS = { base: 2, sm: 4 };

interface AttributeProps {
  script: Script;
  own: OdlClass;
  bundle: Bundle;
  onChange: (given: Bundle) => void;
}

/** A field for each attribute of a class. One that a rule removes is greyed out. */
export function AttributeFields({ script, own, bundle, onChange }: AttributeProps) {
  const applying = own.allows.filter(({ attribute }) => !ruleAgainst(script, bundle, attribute));
  const given = Object.fromEntries(applying.map(({ attribute }) => [attribute, bundle[attribute] ?? UNDEFINED]));
  return (
    <SimpleGrid cols={COLUMNS} spacing="xs">
      {own.allows.map(({ attribute, values }) => {
        const rule = ruleAgainst(script, bundle, attribute);
        const value = given[attribute] ?? UNDEFINED;
        const field = {
          label: attribute,
          size: 'xs',
          value,
          inputWrapperOrder: ['label', 'input', 'description'],
        } satisfies InputWrapperProps & { value: string };
        if (!rule && values.length === 1) {
          return (
            <TextInput key={attribute} {...field} variant="unstyled" readOnly description={`Fixed by ${own.name}`} />
          );
        }
        return (
          <NativeSelect
            key={attribute}
            {...field}
            data={rule ? [UNDEFINED] : values}
            disabled={rule !== undefined}
            description={rule && `By the rule on line ${rule.line}: ${rule.text}`}
            onChange={({ target }) => onChange({ ...given, [attribute]: target.value })}
          />
        );
      })}
    </SimpleGrid>
  );
}
