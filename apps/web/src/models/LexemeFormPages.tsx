import type { ComponentProps } from 'react';
import { useParams } from 'react-router';
import { useParameter } from '../api/as-of';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { VarietyPicker } from '../ui/pickers';
import { VarietyName } from '../ui/Word';
import { Editing, Snapshot } from './Editing';
import { LexemeForm } from './LexemeForm';
import { useGrammar, useLexeme } from './reads';

function InGrammar({ variety, ...form }: { variety: string } & Omit<ComponentProps<typeof LexemeForm>, 'grammar'>) {
  return <Snapshot query={useGrammar(variety)}>{(grammar) => <LexemeForm grammar={grammar} {...form} />}</Snapshot>;
}

export function NewLexemePage() {
  const [[variety, setVariety], [text], [approver]] = [
    useParameter('variety'),
    useParameter('text'),
    useParameter('approver'),
  ];
  return (
    <Page title="Add a lexeme" lead={variety && <VarietyName uid={variety} />}>
      <Editing to="add a lexeme">
        {variety ? (
          <InGrammar key={variety} variety={variety} start={{ text, approver }} />
        ) : (
          <VarietyPicker label="Variety" maw={360} onChange={setVariety} />
        )}
      </Editing>
    </Page>
  );
}

export function EditLexemePage() {
  const id = Number(useParams().id);
  const query = useLexeme(id);
  return (
    <Page title="Edit a lexeme" lead={<Link to={`/lexemes/${id}`}>Lexeme {id}</Link>}>
      <Editing key={id} to="edit a lexeme">
        <Snapshot query={query}>{(stored) => <InGrammar variety={stored.content.variety} stored={stored} />}</Snapshot>
      </Editing>
    </Page>
  );
}
