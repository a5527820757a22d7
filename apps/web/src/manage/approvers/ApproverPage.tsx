import { Button } from '@mantine/core';
import { useParams } from 'react-router';
import { useActor, useFormShown } from '../../api/actor';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { isEditor, mustPropose } from '../../api/session';
import { ExportPanel } from '../../importing/ExportPanel';
import { address, PlainLink } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Editors } from '../Editors';
import { FormButton } from '../forms/FormButton';
import { Pending } from '../Pending';
import { ApproverRecord } from './ApproverRecord';
import { Correspondence } from './Correspondence';
import { EditApprover } from './EditApprover';
import { Withdrawal } from './Withdrawal';

const EDITOR = '/api/v1/approvers/{label}/editors/{alias}';

export function ApproverPage() {
  const { label = '' } = useParams();
  const actor = useActor();
  const mayWrite = actor?.approved === true;
  const isEditing = useFormShown(mayWrite);
  const read = useRead(['approver-record', label], (query) =>
    api.GET('/api/v1/approvers/{label}', { params: { path: { label }, query } }),
  );
  const approver = read.data;
  if (!approver) return <Pending title={label} query={read} />;
  if (isEditing) return <EditApprover key={label} approver={approver} />;

  const link = (name: string, path: string) => (
    <Button component={PlainLink} to={address(path, { approver: label })} variant="default">
      {name}
    </Button>
  );
  return (
    <Page
      key={label}
      title={label}
      heading={<bdi>{label}</bdi>}
      lead={approver.title && <bdi className="word">{approver.title}</bdi>}
      actions={
        <>
          {link('History', '/history')}
          {link('Proposals', '/review')}
          {mayWrite && link('Import', '/import')}
          {mayWrite && (
            <FormButton form="edit">{mustPropose(actor, approver) ? 'Propose a change' : 'Edit'}</FormButton>
          )}
        </>
      }
    >
      <ApproverRecord approver={approver} />
      <Editors
        editors={approver.editors}
        permit={(alias) => api.PUT(EDITOR, { params: { path: { label, alias } } })}
        revoke={(alias) => api.DELETE(EDITOR, { params: { path: { label, alias } } })}
      />
      <ExportPanel approver={label} />
      {isEditor(actor, approver) && (
        <>
          <Correspondence label={label} />
          <Withdrawal approver={approver} />
        </>
      )}
    </Page>
  );
}
