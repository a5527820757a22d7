import { Alert, Button, Checkbox, Fieldset, Stack } from '@mantine/core';
import { useEffect, useState } from 'react';
import { useParameter } from '../api/as-of';
import { ApiError, problemsOf } from '../api/client';
import { useApprovers } from '../api/registry';
import { mustPropose, useUser } from '../api/session';
import { Section } from '../ui/Page';
import { Failure } from '../ui/states';
import { canSkip, errorForPage } from './advice';
import { Destination, type Terms } from './Destination';
import { Imported } from './Imported';
import { Preview } from './Preview';
import { ProgressBar } from './ProgressBar';
import { Cancelled, type Query } from './upload';
import { useImport } from './use-import';

const OUTDATED = 'The approver has changed since this preview, so nothing was imported. Preview the changes again.';

interface DeliveryProps {
  file: File;
  reading: Query;
  isReady: boolean;
  onLock: (isLocked: boolean) => void;
}

/** From the choice of an approver to the commit. What is committed is what was previewed. */
export function Delivery({ file, reading, isReady, onLock }: DeliveryProps) {
  const [named = '', setNamed] = useParameter('approver');
  const [terms, setTerms] = useState<Terms>({ approver: named, add: false, skipInvalid: false });
  const approver = terms.approver.trim();
  const existing = useApprovers().data?.find(({ label }) => label === approver);
  const propose = mustPropose(useUser().user, existing);
  const query = { ...reading, add: terms.add, skipInvalid: terms.skipInvalid, propose };

  const [trial, real] = [useImport(file), useImport(file)];
  const running = [trial, real].find(({ isPending }) => isPending);
  const isRunning = running !== undefined;
  useEffect(() => {
    onLock(isRunning);
    return () => onLock(false);
  }, [isRunning, onLock]);

  const dryRun = { approver, query: { ...query, dryRun: true } };
  const isCurrent = JSON.stringify(trial.variables) === JSON.stringify(dryRun);
  const previewed = isCurrent ? trial.data : undefined;
  const error = isCurrent ? (real.error ?? trial.error) : null;
  const isOutdated = error instanceof ApiError && error.details.status === 412;

  function preview(skipInvalid = terms.skipInvalid) {
    setTerms({ ...terms, skipInvalid });
    setNamed(approver);
    real.reset();
    trial.mutate({ approver, query: { ...dryRun.query, skipInvalid } });
  }

  return (
    <Section title="What changes">
      <Fieldset variant="unstyled" disabled={isRunning} miw={0}>
        <Stack>
          <Destination terms={terms} proposes={propose} onChange={(change) => setTerms({ ...terms, ...change })} />
          <Button
            variant={previewed ? 'default' : 'filled'}
            mr="auto"
            disabled={!isReady || !approver}
            onClick={() => preview()}
          >
            Preview the changes
          </Button>
          {(terms.skipInvalid || canSkip(problemsOf(error))) && !real.data && (
            <Checkbox
              radius="sm"
              label="Skip the entries that have errors"
              checked={terms.skipInvalid}
              disabled={!isReady || !approver}
              onChange={({ target }) => preview(target.checked)}
            />
          )}
          {previewed && !real.data && !isOutdated && (
            <Preview
              outcome={previewed}
              proposes={propose}
              onConfirm={(more) =>
                real.mutate({ approver, query: { ...query, ...more }, unchangedSince: existing && previewed.base })
              }
            />
          )}
          {error instanceof Cancelled || isOutdated ? (
            <Alert color="yellow">{isOutdated ? OUTDATED : error.message}</Alert>
          ) : (
            error && <Failure error={errorForPage(error)} />
          )}
        </Stack>
      </Fieldset>
      {running && <ProgressBar progress={running.progress} onCancel={running.cancel} />}
      {real.data && <Imported outcome={real.data} approver={real.variables.approver} />}
    </Section>
  );
}
