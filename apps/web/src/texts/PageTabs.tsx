import { Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParameter } from '../api/as-of';

/** The chosen tab is kept in the address, and only its content is read. */
export function PageTabs({ tabs }: { tabs: { name: string; label: string; content: ReactNode }[] }) {
  const [asked, setTab] = useParameter('tab');
  const chosen = tabs.find(({ name }) => name === asked) ?? tabs[0];
  return (
    <Tabs value={chosen?.name} onChange={setTab} keepMounted={false}>
      <Tabs.List mb="md">
        {tabs.map(({ name, label }) => (
          <Tabs.Tab key={name} value={name}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ name, content }) => (
        <Tabs.Panel key={name} value={name}>
          <Stack>{content}</Stack>
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
