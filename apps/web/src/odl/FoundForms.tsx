import { counted } from '#core';
import { api, type Schemas } from '../api/client';
import { useHeadedPages } from '../api/hooks';
import { DataTable } from '../manage/DataTable';
import { Link } from '../ui/Link';
import { Section } from '../ui/Page';
import { Empty, Loaded, More } from '../ui/states';
import { Word, WordLink } from '../ui/Word';
import { BundleText } from './BundleText';

export function FoundForms({ script, criteria }: { script: Schemas['OdlScript']; criteria: string }) {
  const { variety } = script;
  const query = useHeadedPages(['odl forms', variety, criteria], (page) =>
    api.GET('/api/v1/varieties/{variety}/odl/forms', {
      params: { path: { variety }, query: { ...page, criteria: criteria.trim() || undefined, limit: 50 } },
    }),
  );
  const sourceOf = ({ meaning, lexeme, lemma }: Schemas['FullForm']) =>
    lexeme === null ? (
      <Link to={`/meanings/${meaning ?? ''}`}>meaning {meaning}</Link>
    ) : (
      <Link to={`/lexemes/${lexeme}`}>
        lexeme <Word variety={variety}>{lemma}</Word>
      </Link>
    );
  return (
    <Loaded query={query}>
      {({ items, total }) =>
        items.length === 0 ? (
          <Empty title={criteria ? 'No form meets these criteria.' : 'No form has features yet.'} />
        ) : (
          <Section title={counted(total, 'form')}>
            <DataTable
              label="Forms"
              rows={items}
              keyOf={(form) => JSON.stringify(form)}
              columns={[
                { title: 'Form', cell: ({ text }) => <WordLink variety={variety} text={text} /> },
                {
                  title: 'Features',
                  cell: ({ bundle, label }) => <BundleText script={script} bundle={bundle} label={label} />,
                },
                { title: 'From', cell: sourceOf },
                { title: 'Approver', minor: true, cell: ({ approver }) => <bdi>{approver}</bdi> },
              ]}
            />
            <More query={query} />
          </Section>
        )
      }
    </Loaded>
  );
}
