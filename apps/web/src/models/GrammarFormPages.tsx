import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useParameter } from '../api/as-of';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { Empty } from '../ui/states';
import { VarietyName } from '../ui/Word';
import { grammarAddress } from './addresses';
import { Editing, Snapshot } from './Editing';
import { ModelForm } from './ModelForm';
import { canonicalIn, modelIn, typeIn, useGrammar, type Grammar } from './reads';
import { TypeForm } from './TypeForm';

function GrammarFormPage({ title, children }: { title: string; children: (grammar: Grammar) => ReactNode }) {
  const [[variety = ''], [parameters]] = [useParameter('variety'), useSearchParams()];
  const query = useGrammar(variety);
  const lead = (
    <Link to={grammarAddress(variety)}>The models of {variety ? <VarietyName uid={variety} /> : 'a variety'}</Link>
  );
  return (
    <Page title={title} lead={lead}>
      <Editing key={String(parameters)} to="define types and models">
        {variety ? <Snapshot query={query}>{children}</Snapshot> : <Empty title="Choose a variety first." />}
      </Editing>
    </Page>
  );
}

export function TypeFormPage() {
  const [code] = useParameter('code');
  return (
    <GrammarFormPage title={code ? `Edit type ${code}` : 'Define a type'}>
      {(grammar) => {
        const stored = typeIn(grammar, code);
        return code && !stored ? (
          <Empty title="There is no such type." />
        ) : (
          <TypeForm grammar={grammar} stored={stored} />
        );
      }}
    </GrammarFormPage>
  );
}

export function ModelFormPage() {
  const [[code = ''], [number]] = [useParameter('type'), useParameter('number')];
  return (
    <GrammarFormPage title={number ? `Edit model ${code} ${number}` : `Define a model of type ${code}`}>
      {(grammar) => {
        const [type, stored] = [canonicalIn(grammar, code), modelIn(grammar, code, number)];
        if (!type || (number && !stored)) return <Empty title={`There is no such ${type ? 'model' : 'type'}.`} />;
        return <ModelForm grammar={grammar} type={type} stored={stored} />;
      }}
    </GrammarFormPage>
  );
}
