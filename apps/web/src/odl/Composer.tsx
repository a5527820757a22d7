import { Button, Group, Menu } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import { UNDEFINED, type Script } from '#odl/language';

interface ComposerProps {
  script: Script;
  onTerm: (term: string) => void;
  onOr: () => void;
}

/** A menu of each attribute's values, and of the classes and the labels. */
export function Composer({ script, onTerm, onOr }: ComposerProps) {
  const menus = [
    ...script.attributes.map(({ name, values }) => ({
      title: name,
      prefix: `${name} = `,
      items: [...values, UNDEFINED],
    })),
    { title: 'Classes', prefix: '', items: script.classes.map(({ name }) => name) },
    { title: 'Labels', prefix: '', items: script.labels.map(({ name }) => name) },
  ].filter(({ items }) => items.length > 0);
  return (
    <Group gap={6} role="group" aria-label="Add to the criteria">
      {menus.map(({ title, prefix, items }, index) => (
        <Menu key={index} position="bottom-start" shadow="sm">
          <Menu.Target>
            <Button variant="default" size="compact-sm" fw={400} rightSection={<ChevronDown size={13} />}>
              {title}
            </Button>
          </Menu.Target>
          <Menu.Dropdown mah={320} style={{ overflowY: 'auto' }}>
            {items.map((item) => (
              <Menu.Item key={item} onClick={() => onTerm(prefix + item)}>
                {item}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      ))}
      <Button variant="subtle" size="compact-sm" onClick={onOr}>
        or
      </Button>
      <Button variant="subtle" size="compact-sm" onClick={() => onTerm('not ')}>
        not
      </Button>
    </Group>
  );
}
