import { useSearchParams } from 'react-router';
import { useApprovers } from '../api/registry';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { Empty, Loaded } from '../ui/states';
import { newRow } from './draft';
import { Editable } from './Editable';
import { MeaningForm } from './MeaningForm';

const NO_APPROVER = (
  <Empty title="A meaning needs an approver, and there is none yet.">
    <Link to="/approvers">Register one</Link>, or <Link to="/import">import a file</Link>.
  </Empty>
);

export function AddMeaning() {
  const [[given], approvers] = [useSearchParams(), useApprovers()];
  return (
    <Page title="Add a meaning" lead="Expressions that share a meaning are translations, or synonyms.">
      <Editable>
        {(nameOf) => (
          <Loaded query={approvers} empty={NO_APPROVER}>
            {([first, second]) => (
              <MeaningForm
                key={given.toString()}
                initial={{
                  approver: given.get('approver') ?? (second ? null : (first?.label ?? null)),
                  identifier: '',
                  expressions: [newRow(nameOf(given.get('variety') ?? ''), given.get('text') ?? ''), newRow()],
                  definitions: [],
                  domains: [],
                  message: '',
                }}
              />
            )}
          </Loaded>
        )}
      </Editable>
    </Page>
  );
}
