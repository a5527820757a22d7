import { useParameter } from '../api/as-of';
import { api } from '../api/client';
import { Link } from '../ui/Link';
import { Page } from '../ui/Page';
import { Retract } from '../ui/Retract';
import { Loaded } from '../ui/states';
import { Word } from '../ui/Word';
import { approverAddress, pictureAddress } from './addresses';
import { Editing, Snapshot } from './Editing';
import { EditLink } from './EditLink';
import { PictureFigure } from './PictureFigure';
import { PictureForm } from './PictureForm';
import { PictureUpload } from './PictureUpload';
import { useLexeme, usePicture } from './reads';

function Subject({ id, lexeme }: { id: number | null; lexeme: { variety: string; text: string } }) {
  const word = <Word variety={lexeme.variety}>{lexeme.text}</Word>;
  return id === null ? (
    <>Of {word}, a lexeme that has been retracted</>
  ) : (
    <>
      Of <Link to={`/lexemes/${id}`}>{word}</Link>
    </>
  );
}

export function NewPicturePage() {
  const id = Number(useParameter('lexeme')[0]);
  const query = useLexeme(id);
  return (
    <Page title="Add a picture" lead={query.data && <Subject id={id} lexeme={query.data.content} />}>
      <Editing key={id} to="add a picture">
        <Snapshot query={query}>{(lexeme) => <PictureUpload lexeme={lexeme} />}</Snapshot>
      </Editing>
    </Page>
  );
}

export function PicturePage() {
  const query = usePicture();
  const { data } = query;
  return (
    <Page
      title="Picture"
      lead={data && <Subject id={data.lexemeId} lexeme={data.lexeme} />}
      actions={
        data && (
          <>
            <EditLink to={`${pictureAddress(data)}/edit`}>Tag or revise</EditLink>
            <Retract
              what="the picture"
              owner={{ approver: data.approver }}
              basis={data.revision}
              send={(terms) =>
                api.DELETE('/api/v1/approvers/{label}/pictures/{hash}', {
                  params: { path: { label: data.approver, hash: data.sha256 }, ...terms },
                })
              }
              next={data.lexemeId === null ? approverAddress(data.approver) : `/lexemes/${data.lexemeId}`}
            />
          </>
        )
      }
    >
      <Loaded query={query}>{(picture) => <PictureFigure picture={picture} />}</Loaded>
    </Page>
  );
}

export function EditPicturePage() {
  const query = usePicture();
  const { data } = query;
  return (
    <Page title="Tag a picture" lead={data && <Subject id={data.lexemeId} lexeme={data.lexeme} />}>
      <Editing key={data && pictureAddress(data)} to="tag a picture">
        <Snapshot query={query}>{(picture) => <PictureForm picture={picture} />}</Snapshot>
      </Editing>
    </Page>
  );
}
