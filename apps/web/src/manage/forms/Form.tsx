import { Alert, Button, Group, Paper, Stack } from '@mantine/core';
import { useEffect, useRef, type ReactNode } from 'react';
import { ApiError } from '../../api/client';
import { PlainLink } from '../../ui/Link';
import { Failure } from '../../ui/states';
import type { FormState } from './use-form';

interface FormProps {
  form: Pick<FormState<object>, 'error' | 'isPending' | 'isBesideFields' | 'submit' | 'catchUp'>;
  action: string;
  /** Where cancelling leads. */
  back?: string;
  children: ReactNode;
}

export function Form({ form, action, back, children }: FormProps) {
  const { error } = form;
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const field = element.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    if (field) field.focus();
    else element.current?.querySelector('[role=alert]')?.scrollIntoView({ block: 'center' });
  }, [error]);
  // A form that fills its page has that page's path, so the router would keep the scroll on the way back.
  useEffect(() => (back === undefined ? undefined : () => scrollTo(0, 0)), [back]);
  const isStale = error instanceof ApiError && error.details.status === 412;

  return (
    <Paper p="lg" maw={760}>
      <form
        ref={element}
        onSubmit={(event) => {
          event.preventDefault();
          if (!form.isPending) form.submit();
        }}
      >
        <Stack>
          {children}
          {isStale && (
            <Alert color="orange" title="This record changed while you were editing it">
              <Stack gap="xs" align="flex-start">
                Nothing was saved. Bring in the newer version, look it over, and save again. The fields that you edited
                stay as you left them.
                <Button size="xs" variant="default" onClick={() => void form.catchUp()}>
                  Bring in the newer version
                </Button>
              </Stack>
            </Alert>
          )}
          {error && !isStale && !form.isBesideFields && <Failure error={error} />}
          <Group gap="xs">
            <Button type="submit" loading={form.isPending}>
              {action}
            </Button>
            {back && (
              <Button component={PlainLink} to={back} variant="default">
                Cancel
              </Button>
            )}
          </Group>
        </Stack>
      </form>
    </Paper>
  );
}
