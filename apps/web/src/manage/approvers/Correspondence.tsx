import { api } from '../../api/client';
import { useRead } from '../../api/hooks';
import { Section } from '../../ui/Page';
import { Loaded } from '../../ui/states';
import { EmailForm } from '../forms/EmailForm';

export function Correspondence({ label }: { label: string }) {
  const params = { path: { label } };
  const email = useRead(['approver-email', label], () => api.GET('/api/v1/approvers/{label}/email', { params }));
  return (
    <Section title="Contact about the licence">
      <Loaded query={email}>
        {(initial) => (
          <EmailForm initial={initial} send={(body) => api.PUT('/api/v1/approvers/{label}/email', { params, body })} />
        )}
      </Loaded>
    </Section>
  );
}
