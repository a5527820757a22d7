import { useParams } from 'react-router';
import { api, type Schemas } from '../api/client';
import { useRead } from '../api/hooks';
import { linkTo, Particulars, sourceRows } from '../history/Particulars';
import { countsAnything, TallyText } from '../history/TallyText';
import { Page } from '../ui/Page';
import { Time } from '../ui/revisions';
import { Loaded } from '../ui/states';
import { useVarietyName } from '../ui/Word';
import { Decision } from './Decision';
import { Discussion } from './Discussion';
import { ProposedChanges } from './ProposedChanges';
import { StatusBadge } from './StatusBadge';

export function ProposalPage() {
  const { id: given = '' } = useParams();
  const found = useRead(['proposal', given], (query) =>
    api.GET('/api/v1/proposals/{id}', { params: { path: { id: Number(given) }, query } }),
  );
  return (
    <Page title={`Proposal ${given}`} lead={found.data && <bdi>{found.data.message}</bdi>}>
      <Loaded query={found}>{(proposal) => <Proposal key={proposal.id} proposal={proposal} />}</Loaded>
    </Page>
  );
}

function Proposal({ proposal }: { proposal: Schemas['DiscussedProposal'] }) {
  const { status, author, approver, variety, opened } = proposal;
  const nameOf = useVarietyName();
  return (
    <>
      <Particulars
        rows={{
          Status: <StatusBadge status={status} />,
          Author: linkTo('users', author),
          Opened: <Time at={opened} />,
          Approver: approver && linkTo('approvers', approver),
          Variety: variety && linkTo('varieties', variety, nameOf(variety)),
          Extent: countsAnything(proposal) && <TallyText of={proposal} />,
          ...sourceRows(proposal),
        }}
      />
      {status === 'pending' && <Decision proposal={proposal} />}
      <ProposedChanges proposal={proposal} />
      <Discussion proposal={proposal} />
    </>
  );
}
