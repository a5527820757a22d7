import { Anchor } from '@mantine/core';
import { useAsOf } from '../../api/as-of';
import { address } from '../../ui/Link';
import { Section } from '../../ui/Page';
import { Facts } from '../Facts';

const REPORTS = [
  ['Coverage', 'coverage', 'How much each variety holds'],
  ['Activity', 'activity', 'Changes by month, user and approver'],
  ['Licences', 'licenses', 'How much is under each licence'],
  ['Rights', 'rights', 'Each approver’s licence and rights'],
  ['Quality', 'quality', 'What an editor should look at'],
] as const;

export function Reports() {
  const [asOf] = useAsOf();
  const links = REPORTS.map(([title, name, about]) => {
    const link = (
      <Anchor href={address(`/api/v1/reports/${name}.csv`, { asOf })} download underline="always" inherit>
        {about}
      </Anchor>
    );
    return [title, link] as const;
  });
  return (
    <Section title="Reports as CSV">
      <Facts of={Object.fromEntries(links)} />
    </Section>
  );
}
