import { useParams } from 'react-router';
import { api } from '../api/client';
import { useRead } from '../api/hooks';
import { Page } from '../ui/Page';
import { Loaded } from '../ui/states';
import { draftOf } from './draft';
import { Editable } from './Editable';
import { MeaningForm } from './MeaningForm';

export function EditMeaning() {
  const id = Number(useParams().id);
  const meaning = useRead(
    ['meaning to edit', id],
    () => api.GET('/api/v1/meanings/{id}', { params: { path: { id } } }),
    { gcTime: 0 },
  );
  return (
    <Page
      title={`Edit meaning ${id}`}
      lead={meaning.data && `As ${meaning.data.approver} asserts it. Only what you change is recorded.`}
    >
      <Editable>
        {(nameOf) => (
          <Loaded query={meaning}>
            {(found) => <MeaningForm key={id} id={id} initial={draftOf(found, nameOf)} />}
          </Loaded>
        )}
      </Editable>
    </Page>
  );
}
