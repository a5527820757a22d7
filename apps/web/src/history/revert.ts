import { api, ApiError, unwrap, type Answer, type Schemas } from '../api/client';

/** The answer is never a job, since none is asked for. */
export function revert(revision: number, query: { dryRun?: 'true'; propose?: 'true'; message?: string }) {
  const params = { path: { revision }, query };
  return api.POST('/api/v1/revisions/{revision}/revert', { params }) as Answer<Schemas['ChangeResult']>;
}

/**
 * What a revert would do, and whether this user must propose it. Who may commit it depends on all that the revision
 * touched, so the server is asked. Only an approver's need for review does not show in a dry run.
 */
export async function rehearse(revision: number, approvers: string[]) {
  const asProposal = () =>
    unwrap(revert(revision, { dryRun: 'true', propose: 'true' })).then(
      (result) => ({ ...result, proposes: true }),
      (error: unknown) => {
        if (error instanceof ApiError && error.details.code === 'not-proposable') return undefined;
        throw error;
      },
    );

  const records = await Promise.all(
    approvers.map((label) => unwrap(api.GET('/api/v1/approvers/{label}', { params: { path: { label } } }))),
  );
  const reviewed = records.some(({ needsReview }) => needsReview) && (await asProposal());
  if (reviewed) return reviewed;
  try {
    return { ...(await unwrap(revert(revision, { dryRun: 'true' }))), proposes: false };
  } catch (error) {
    const proposed = error instanceof ApiError && error.details.status === 403 && (await asProposal());
    if (proposed) return proposed;
    throw error;
  }
}
