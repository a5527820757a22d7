import { Paper, Text } from '@mantine/core';
import { useParameter } from '../api/as-of';
import { api } from '../api/client';
import { Link } from '../ui/Link';
import { Page, Section } from '../ui/Page';
import { Retract } from '../ui/Retract';
import { Authorship } from '../ui/revisions';
import { Empty, Loaded } from '../ui/states';
import { VarietyName } from '../ui/Word';
import { grammarAddress, modelFormAddress } from './addresses';
import { EditLink } from './EditLink';
import { ParadigmTable } from './ParadigmTable';
import { canonicalIn, modelIn, useGrammar } from './reads';
import { Stressed } from './Stressed';
import { Transforms } from './Transforms';

export function ModelPage() {
  const [[variety = ''], [type = ''], [number]] = [
    useParameter('variety'),
    useParameter('type'),
    useParameter('number'),
  ];
  const query = useGrammar(variety);
  const model = query.data && modelIn(query.data, type, number);
  const missing = <Empty title="There is no such model." />;
  return (
    <Page
      title={`Model ${type} ${number ?? ''}`}
      lead={
        <Link to={grammarAddress(variety, type)}>
          The models of <VarietyName uid={variety} />
        </Link>
      }
      actions={
        model && (
          <>
            <EditLink to={modelFormAddress(variety, model.content.type, number)}>Edit the model</EditLink>
            <Retract
              what={`the model ${model.title}`}
              owner={{ variety: model.owner }}
              basis={model.revision}
              send={(terms) =>
                api.DELETE('/api/v1/varieties/{variety}/models/{type}/{number}', {
                  params: { path: { variety, type: model.content.type, number: model.content.number }, ...terms },
                })
              }
              next={grammarAddress(variety, type)}
            />
          </>
        )
      }
    >
      {variety === '' ? (
        missing
      ) : (
        <Loaded query={query}>
          {(grammar) => {
            if (!model) return missing;
            const { exponent, description, cells } = model.content;
            const inflections = canonicalIn(grammar, type)?.inflections;
            const shown = cells.map(({ inflection, variants }) => ({
              inflection,
              description: inflections?.find(({ key }) => key === inflection)?.description,
              forms: variants.map(({ form, recommended }) => ({ accented: form, recommended })),
            }));
            const caption = (
              <>
                The forms of its exponent, <Stressed variety={variety} form={exponent} />
              </>
            );
            return (
              <>
                {description && <Text>{description}</Text>}
                <Paper p="md">
                  <ParadigmTable variety={variety} cells={shown} caption={caption} />
                  <Text size="xs" c="dimmed" mt="xs">
                    <Authorship of={model} />
                  </Text>
                </Paper>
                <Section title="Transforms">
                  <Paper p="md">
                    <Transforms variety={variety} cells={cells} />
                  </Paper>
                </Section>
              </>
            );
          }}
        </Loaded>
      )}
    </Page>
  );
}
