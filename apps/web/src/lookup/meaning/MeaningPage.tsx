import { Button } from '@mantine/core';
import { useParams } from 'react-router';
import { useAsOf } from '../../api/as-of';
import { ApiError } from '../../api/client';
import { Link, PlainLink } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { useBlame } from './blame';
import { MeaningContent } from './MeaningContent';

export function MeaningPage() {
  const { id = '' } = useParams();
  const [asOf] = useAsOf();
  const blame = useBlame(Number(id));
  const isAbsent = blame.error instanceof ApiError && blame.error.details.code === 'unknown-meaning';
  const assertions = blame.data && !blame.error ? [...blame.data.values()] : [];
  const approver = assertions[0]?.approver;
  return (
    <Page
      title={`Meaning ${id}`}
      lead={
        approver && (
          <>
            According to <Link to={`/approvers/${encodeURIComponent(approver)}`}>{approver}</Link>
          </>
        )
      }
      actions={
        approver &&
        !asOf && (
          <Button component={PlainLink} to={`/meanings/${id}/edit`} variant="default">
            Edit
          </Button>
        )
      }
    >
      {isAbsent ? (
        <Empty title={`There is no meaning ${id} at this revision.`}>
          If it was retracted, the{' '}
          <Link to="/history" underline="always">
            history
          </Link>{' '}
          still has it.
        </Empty>
      ) : (
        <Loaded query={blame}>{() => <MeaningContent key={id} assertions={assertions} />}</Loaded>
      )}
    </Page>
  );
}
