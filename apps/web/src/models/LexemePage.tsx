import { Alert, Group, Paper, Stack } from '@mantine/core';
import { useParams } from 'react-router';
import { api, type Schemas } from '../api/client';
import { Link } from '../ui/Link';
import { Page, Section } from '../ui/Page';
import { Retract } from '../ui/Retract';
import { Authorship } from '../ui/revisions';
import { Empty, Loaded, More } from '../ui/states';
import { entryAddress, VarietyName } from '../ui/Word';
import { approverAddress, grammarAddress, pictureAddress } from './addresses';
import { EditLink } from './EditLink';
import { LexemeTables } from './LexemeTables';
import { LinkedDefinitions } from './LinkedDefinitions';
import { PictureFigure } from './PictureFigure';
import { useLexeme, useParadigms, usePictures } from './reads';
import { Stressed } from './Stressed';

function Lexeme({ lexeme }: { lexeme: Schemas['LexemeDocument'] }) {
  const { id, owner, title, content } = lexeme;
  const { variety, text, form, description, comment } = content;
  const paradigms = useParadigms({ variety, text, approver: owner });
  const pictures = usePictures({ variety, text, unrevised: 'true' });
  const own = pictures.data?.filter((picture) => [picture, ...picture.tags].some(({ lexemeId }) => lexemeId === id));
  return (
    <Page
      title={title}
      heading={
        <>
          <Stressed variety={variety} form={form} /> {description && <bdi>({description})</bdi>}
        </>
      }
      lead={
        <>
          <Link to={entryAddress(content)}>
            The entry in <VarietyName uid={variety} />
          </Link>{' '}
          · <Link to={approverAddress(owner)}>{owner}</Link> · <Authorship of={lexeme} />
        </>
      }
      actions={
        <>
          <EditLink to={`/lexemes/${id}/edit`}>Edit the lexeme</EditLink>
          <Retract
            what={`the lexeme ${title}`}
            owner={{ approver: owner }}
            basis={lexeme.revision}
            send={(terms) => api.DELETE('/api/v1/lexemes/{id}', { params: { path: { id }, ...terms } })}
            next={grammarAddress(variety)}
          />
        </>
      }
    >
      {comment && (
        <Alert color="yellow" title="Comment" role="note">
          <bdi>{comment}</bdi>
        </Alert>
      )}
      <LinkedDefinitions lexeme={id} />
      <Section title="Paradigm">
        <Paper p="md">
          <Stack>
            <Loaded query={paradigms}>
              {(all) => all.map((each) => each.lexeme === id && <LexemeTables key={id} paradigm={each} />)}
            </Loaded>
          </Stack>
        </Paper>
      </Section>
      <Section title="Pictures" actions={<EditLink to={`/pictures/new?lexeme=${id}`}>Add a picture</EditLink>}>
        <Loaded query={{ ...pictures, data: own }} empty={<Empty title="No picture shows this lexeme." />}>
          {(all) => (
            <Group align="flex-start">
              {all.map((picture) => (
                <PictureFigure key={pictureAddress(picture)} picture={picture} />
              ))}
            </Group>
          )}
        </Loaded>
        <More query={pictures} />
      </Section>
    </Page>
  );
}

export function LexemePage() {
  const query = useLexeme(Number(useParams().id));
  if (query.isSuccess) return <Lexeme lexeme={query.data} />;
  return (
    <Page title="Lexeme">
      <Loaded query={query}>{() => null}</Loaded>
    </Page>
  );
}
