import { useActor, useFormShown } from '../../api/actor';
import { useVarieties } from '../../api/registry';
import { Link } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { Directory } from '../Directory';
import { FormButton } from '../forms/FormButton';
import { NewVariety } from './NewVariety';
import { restrictionsOf } from './rules';

export function Varieties() {
  const varieties = useVarieties();
  const mayAdd = useActor()?.approved === true;
  if (useFormShown(mayAdd)) return <NewVariety />;
  return (
    <Page
      title="Varieties"
      lead="The languages, dialects and spellings that expressions belong to."
      actions={mayAdd && <FormButton form="new">Add a variety</FormButton>}
    >
      <Loaded
        query={varieties}
        empty={<Empty title="There are no varieties yet.">A language appears here with its first word.</Empty>}
      >
        {(rows) => (
          <Directory
            label="Varieties"
            rows={rows}
            keyOf={({ uid }) => uid}
            namesOf={({ uid, label }) => [uid, label]}
            columns={[
              {
                title: 'Variety',
                cell: ({ uid, label }) => (
                  <Link to={`/varieties/${uid}`} fw={600}>
                    <bdi>{label}</bdi>
                  </Link>
                ),
              },
              { title: 'UID', cell: ({ uid }) => uid },
              { title: 'Rules', minor: true, cell: (variety) => restrictionsOf(variety).join(', ') },
              { title: 'Editors', minor: true, cell: ({ editors }) => editors.join(', ') },
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}
