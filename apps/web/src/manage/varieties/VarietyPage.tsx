import { Button } from '@mantine/core';
import { useParams } from 'react-router';
import { useActor, useFormShown } from '../../api/actor';
import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { isEditor } from '../../api/session';
import { address, PlainLink } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Editors } from '../Editors';
import { FormButton } from '../forms/FormButton';
import { Pending } from '../Pending';
import { EditVariety } from './EditVariety';
import { Expressions } from './Expressions';
import { VarietyRules } from './VarietyRules';

const EDITOR = '/api/v1/varieties/{variety}/editors/{alias}';

export function VarietyPage() {
  const { uid: name = '' } = useParams();
  const read = useRead(['variety-record', name], (query) =>
    api.GET('/api/v1/varieties/{variety}', { params: { path: { variety: name }, query } }),
  );
  const variety = read.data;
  const mayEdit = isEditor(useActor(), variety);
  const isEditing = useFormShown(mayEdit);
  if (!variety) return <Pending title={name} query={read} />;
  const { uid, label } = variety;
  if (isEditing) return <EditVariety key={uid} variety={variety} />;
  return (
    <Page
      key={uid}
      title={label}
      heading={<bdi>{label}</bdi>}
      lead={uid}
      actions={
        <>
          <Button component={PlainLink} to={address('/history', { variety: uid })} variant="default">
            History
          </Button>
          <Button component={PlainLink} to={address('/models', { variety: uid })} variant="default">
            Models
          </Button>
          <Button component={PlainLink} to={address('/odl', { variety: uid })} variant="default">
            ODL script
          </Button>
          {mayEdit && <FormButton form="edit">Edit</FormButton>}
        </>
      }
    >
      <VarietyRules variety={variety} />
      <Editors
        editors={variety.editors}
        permit={(alias) => api.PUT(EDITOR, { params: { path: { variety: uid, alias } } })}
        revoke={(alias) => api.DELETE(EDITOR, { params: { path: { variety: uid, alias } } })}
      />
      <Expressions variety={uid} />
    </Page>
  );
}
