import { Chip, Group } from '@mantine/core';
import { useParameter } from '../api/as-of';
import { address, useGo } from '../ui/Link';
import { Page } from '../ui/Page';
import { VarietyPicker } from '../ui/pickers';
import { Empty, Loaded } from '../ui/states';
import { typeFormAddress } from './addresses';
import { EditLink } from './EditLink';
import { LexemeList } from './LexemeList';
import { typeIn, useGrammar, type Grammar } from './reads';
import { TypeSection } from './TypeSection';

function Types({ grammar }: { grammar: Grammar }) {
  const [code, setCode] = useParameter('type');
  const shown = typeIn(grammar, code) ?? grammar.types[0];
  if (!shown) {
    return (
      <Empty title="This variety has no model types yet.">
        A type lists the inflections of a class of words. Its models say how each is made.
      </Empty>
    );
  }
  return (
    <>
      <Group gap="xs" role="radiogroup" aria-label="Model type">
        {grammar.types.map(({ content }) => (
          <Chip
            key={content.code}
            type="radio"
            name="type"
            variant="outline"
            checked={content === shown.content}
            onChange={() => setCode(content.code)}
          >
            {content.code}
          </Chip>
        ))}
      </Group>
      <TypeSection grammar={grammar} type={shown} />
    </>
  );
}

export function GrammarPage() {
  const [[variety = ''], go] = [useParameter('variety'), useGo()];
  const query = useGrammar(variety);
  return (
    <Page
      title="Models"
      lead="How the words of a variety inflect."
      actions={
        variety && (
          <>
            <EditLink to={typeFormAddress(variety)}>Define a type</EditLink>
            <EditLink to={address('/lexemes/new', { variety })}>Add a lexeme</EditLink>
          </>
        )
      }
    >
      <VarietyPicker
        label="Variety"
        maw={360}
        value={variety || null}
        allowDeselect={false}
        onChange={(chosen) => go(address('/models', { variety: chosen }))}
      />
      {variety ? (
        <Loaded query={query}>
          {(grammar) => (
            <>
              <Types grammar={grammar} />
              <LexemeList variety={variety} />
            </>
          )}
        </Loaded>
      ) : (
        <Empty title="Choose a variety.">Each has its own types, models and lexemes.</Empty>
      )}
    </Page>
  );
}
