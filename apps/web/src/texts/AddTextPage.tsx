import { Editing } from '../models/Editing';
import { Page } from '../ui/Page';
import { EnglishSetup } from './EnglishSetup';
import { TextForm } from './TextForm';

export function AddTextPage() {
  return (
    <Page title="Add a text" lead="It is kept exactly as it is, beside its encoding.">
      <EnglishSetup />
      <Editing to="add a text">
        <TextForm />
      </Editing>
    </Page>
  );
}
