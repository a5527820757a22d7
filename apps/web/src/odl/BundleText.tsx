import { Badge, Text } from '@mantine/core';
import { Fragment } from 'react';
import type { Bundle, Script } from '#odl/language';

/** These say nothing without their attribute. */
const VAGUE = /^(none|unspecified|yes|no|true|false|\d+)$/i;

/** Features in brief: their label, if they have one, and their values in the order of the script. */
export function BundleText({ script, bundle, label }: { script: Script; bundle: Bundle; label?: string | null }) {
  const values = Object.values(bundle);
  const pairs = script.attributes.flatMap(({ name }) =>
    Object.entries(bundle).filter(([attribute]) => attribute === name),
  );
  const isClear = (value: string) => !VAGUE.test(value) && values.indexOf(value) === values.lastIndexOf(value);
  return (
    <Text span size="sm" c="dimmed">
      {label && (
        <>
          <Badge component="span" radius="sm" mr={2}>
            {label}
          </Badge>{' '}
        </>
      )}
      {pairs.map(([attribute, value], index) => (
        <Fragment key={attribute}>
          {index > 0 && ' · '}
          <bdi title={`${attribute} = ${value}`}>{isClear(value) ? value : `${attribute} ${value}`}</bdi>
        </Fragment>
      ))}
    </Text>
  );
}
