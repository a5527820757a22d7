import { Button, Paper, PasswordInput, Stack, Text, TextInput } from '@mantine/core';
import { useEffect, useRef, useState } from 'react';
import { useLocation, useNavigate, useSearchParams } from 'react-router';
import { api } from '../api/client';
import { useWrite } from '../api/hooks';
import { Page } from '../ui/Page';
import { Failure } from '../ui/states';

export function SignIn() {
  const navigate = useNavigate();
  const next = useSearchParams()[0].get('next') ?? '';
  const code = useLocation().hash.slice(1);
  const [credentials, setCredentials] = useState({ alias: '', password: '' });
  const {
    mutate: signIn,
    error,
    isPending,
  } = useWrite(
    (body: typeof credentials | { code: string }) => api.POST('/api/v1/browser-session', { body }),
    () => void navigate(/^\/(?![/\\])/.test(next) ? next : '/', { replace: true }),
  );

  const tried = useRef('');
  useEffect(() => {
    if (code === '' || tried.current === code) return;
    tried.current = code;
    signIn({ code });
  }, [code, signIn]);

  return (
    <Page title="Sign in">
      <Paper p="lg" maw={420}>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            signIn(credentials);
          }}
        >
          <Stack>
            {error && <Failure error={error} />}
            <TextInput
              label="User name"
              autoComplete="username"
              autoCapitalize="none"
              required
              withAsterisk={false}
              value={credentials.alias}
              onChange={({ target }) => setCredentials({ ...credentials, alias: target.value })}
            />
            <PasswordInput
              label="Password"
              autoComplete="current-password"
              required
              withAsterisk={false}
              value={credentials.password}
              onChange={({ target }) => setCredentials({ ...credentials, password: target.value })}
            />
            <Button type="submit" loading={isPending}>
              Sign in
            </Button>
            <Text size="sm" c="dimmed">
              No password yet? A superuser can send you a link, or run <code>lexledger user link NAME</code>.
            </Text>
          </Stack>
        </form>
      </Paper>
    </Page>
  );
}
