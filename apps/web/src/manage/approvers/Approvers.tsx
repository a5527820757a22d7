import { Badge, Text } from '@mantine/core';
import { useActor, useFormShown } from '../../api/actor';
import { useApprovers } from '../../api/registry';
import { Link } from '../../ui/Link';
import { Page } from '../../ui/Page';
import { Empty, Loaded } from '../../ui/states';
import { countColumn } from '../DataTable';
import { Directory } from '../Directory';
import { FormButton } from '../forms/FormButton';
import { NewApprover } from './NewApprover';
import { approverAddress, useLicenses } from './record';

export function Approvers() {
  const approvers = useApprovers();
  const licenses = useLicenses();
  const mayRegister = useActor()?.approved === true;
  if (useFormShown(mayRegister)) return <NewApprover />;
  return (
    <Page
      title="Approvers"
      lead="The dictionaries, word lists and people that stand behind each meaning."
      actions={mayRegister && <FormButton form="new">Register an approver</FormButton>}
    >
      <Loaded
        query={approvers}
        empty={<Empty title="There are no approvers yet.">Importing a file registers one.</Empty>}
      >
        {(rows) => (
          <Directory
            label="Approvers"
            rows={rows}
            keyOf={({ label }) => label}
            namesOf={({ label, title, author }) => [label, title, author]}
            columns={[
              {
                title: 'Approver',
                cell: ({ label, title, needsReview }) => (
                  <>
                    <Link to={approverAddress(label)} fw={600}>
                      <bdi>{label}</bdi>
                    </Link>{' '}
                    {needsReview && <Badge color="orange">needs review</Badge>}
                    <Text className="word" size="sm" lineClamp={2}>
                      <bdi>{title}</bdi>
                    </Text>
                  </>
                ),
              },
              { title: 'Author', minor: true, cell: ({ author }) => <bdi>{author}</bdi> },
              { title: 'Year', minor: true, cell: ({ year }) => year },
              { title: 'Licence', minor: true, cell: ({ license }) => licenses.get(license) },
              countColumn('quality'),
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}
