import { SimpleGrid } from '@mantine/core';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Loaded } from '../../ui/states';
import { EmailForm } from '../forms/EmailForm';
import { Password } from './Password';
import { SignInLink } from './SignInLink';
import { Tokens } from './Tokens';

/** What the ledger does not hold of a user, and only they and the superusers see. */
export function Account({ alias }: { alias: string }) {
  const params = { path: { alias } };
  const email = useRead(['user-email', alias], () => api.GET('/api/v1/users/{alias}/email', { params }));
  return (
    <>
      <SignInLink alias={alias} />
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
        <Password alias={alias} />
        <Section title="Contact">
          <Loaded query={email}>
            {(initial) => (
              <EmailForm initial={initial} send={(body) => api.PUT('/api/v1/users/{alias}/email', { params, body })} />
            )}
          </Loaded>
        </Section>
      </SimpleGrid>
      <Tokens alias={alias} />
    </>
  );
}
