import { Alert, Button, Paper, Skeleton, Stack, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { ApiError, problemsOf } from '../api/client';
import { useUser } from '../api/session';
import { address, PlainLink } from './Link';
import { Problems } from './Problems';

export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <Paper p="xl" ta="center" bg="transparent" style={{ borderStyle: 'dashed' }}>
      <Text fw={600}>{title}</Text>
      <Text component="div" c="dimmed" size="sm" mt={4}>
        {children}
      </Text>
    </Paper>
  );
}

export function Loading() {
  return (
    <Stack gap="xs" role="status" aria-label="Loading">
      {['60%', '90%', '75%'].map((width) => (
        <Skeleton key={width} height={18} width={width} />
      ))}
    </Stack>
  );
}

export function Failure({ error, retry }: { error: unknown; retry?: () => unknown }) {
  if (error instanceof ApiError && error.details.code === 'token-required') return <SignInFirst to="see this" />;
  const message = error instanceof Error ? error.message : 'Something went wrong.';
  const problems = problemsOf(error);
  const saysMore = problems.some((problem) => problem.message !== message || problem.line !== null);
  return (
    <Alert color="red" icon={<CircleAlert size={18} />}>
      <Stack gap="xs" align="flex-start">
        <span>{message}</span>
        {saysMore && <Problems problems={problems} />}
        {retry && (
          <Button size="xs" variant="default" onClick={() => void retry()}>
            Try again
          </Button>
        )}
      </Stack>
    </Alert>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch: () => unknown };
  /** Shown instead of a list with nothing in it. */
  empty?: ReactNode;
  children: (data: Data) => ReactNode;
}

/** Shows what a query gave, or that it is loading, has failed, or gave nothing. */
export function Loaded<Data>({ query: { data, error, refetch }, empty, children }: LoadedProps<Data>) {
  if (error) return <Failure error={error} retry={refetch} />;
  if (data === undefined) return <Loading />;
  return empty !== undefined && Array.isArray(data) && data.length === 0 ? empty : children(data);
}

export function More({
  query,
}: {
  query: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage: () => unknown };
}) {
  if (!query.hasNextPage) return null;
  return (
    <Button
      variant="default"
      loading={query.isFetchingNextPage}
      onClick={() => void query.fetchNextPage()}
      style={{ alignSelf: 'center' }}
    >
      Show more
    </Button>
  );
}

export function SignInFirst({ to }: { to: string }) {
  const { pathname, search } = useLocation();
  return (
    <Empty title={`Sign in to ${to}.`}>
      <Button component={PlainLink} to={address('/sign-in', { next: pathname + search })} mt="xs">
        Sign in
      </Button>
    </Empty>
  );
}

/** Its children are for users who may write. `to` completes "Sign in to …". */
export function ForWriters({ to, children }: { to: string; children: ReactNode }) {
  const { user, known } = useUser();
  if (!known) return <Loading />;
  if (!user) return <SignInFirst to={to} />;
  return user.approved ? children : <Empty title={`You need a superuser’s approval to ${to}.`} />;
}
