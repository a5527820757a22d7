import { Button } from '@mantine/core';
import { useAsOf } from '../api/as-of';
import { countColumn, DataTable } from '../manage/DataTable';
import { Link, PlainLink } from '../ui/Link';
import { Page } from '../ui/Page';
import { Empty, Loaded } from '../ui/states';
import { VarietyName } from '../ui/Word';
import { rulesAddress, textAddress } from './addresses';
import { ENGLISH, EnglishSetup } from './EnglishSetup';
import { OfVariety } from './OfVariety';
import { PageTabs } from './PageTabs';
import { useTexts } from './reads';
import { Styles } from './uses/Styles';
import { UnknownWords } from './uses/UnknownWords';

export function TextsPage() {
  const [query, [asOf]] = [useTexts(), useAsOf()];
  const actions = (
    <>
      <Button component={PlainLink} to={rulesAddress(query.data?.[0]?.variety ?? ENGLISH)} variant="default">
        Rules
      </Button>
      {!asOf && (
        <Button component={PlainLink} to="/add-text">
          Add a text
        </Button>
      )}
    </>
  );
  const empty = (
    <Empty title="There are no texts.">A text shows where words are attested, and which are missing.</Empty>
  );
  return (
    <Page title="Texts" lead="The evidence for the dictionary, encoded word by word against it." actions={actions}>
      <EnglishSetup />
      <Loaded query={query} empty={empty}>
        {(texts) => {
          const list = (
            <DataTable
              label="Texts"
              rows={texts}
              keyOf={({ name }) => name}
              columns={[
                {
                  title: 'Name',
                  cell: ({ name }) => (
                    <Link to={textAddress(name)}>
                      <bdi>{name}</bdi>
                    </Link>
                  ),
                },
                { title: 'Variety', cell: ({ variety }) => <VarietyName uid={variety} /> },
                { title: 'Approver', minor: true, cell: ({ approver }) => <bdi>{approver}</bdi> },
                countColumn('sentences'),
                { ...countColumn('units'), minor: true },
              ]}
            />
          );
          const unknown = <OfVariety texts={texts}>{(variety) => <UnknownWords variety={variety} />}</OfVariety>;
          const styles = (
            <OfVariety texts={texts}>{(variety, names) => <Styles variety={variety} names={names} />}</OfVariety>
          );
          return (
            <PageTabs
              tabs={[
                { name: 'texts', label: 'Texts', content: list },
                { name: 'unknown', label: 'Unknown words', content: unknown },
                { name: 'style', label: 'Style', content: styles },
              ]}
            />
          );
        }}
      </Loaded>
    </Page>
  );
}
