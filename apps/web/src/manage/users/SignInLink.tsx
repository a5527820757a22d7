import { Button, Text } from '@mantine/core';
import { api } from '../../api/client';
import { useWrite } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Failure } from '../../ui/states';
import { Secret } from './Secret';

export function SignInLink({ alias }: { alias: string }) {
  const link = useWrite(() => api.POST('/api/v1/users/{alias}/sign-in-links', { params: { path: { alias } } }));
  return (
    <Section title="Sign-in link">
      <Text size="sm">Whoever opens it is signed in as {alias}, with no password. It works once, within a day.</Text>
      {link.error && <Failure error={link.error} />}
      {link.data && <Secret title="The link to hand over" value={location.origin + link.data.path} />}
      <Button variant="default" w="fit-content" loading={link.isPending} onClick={() => link.mutate(undefined)}>
        Make a link
      </Button>
    </Section>
  );
}
