import type { Feature } from '#lexicon';
import { GetPictureFileHandler } from './get-picture-file.js';
import { AddPictureHandler, EditPictureHandler } from './handlers.js';
import { pictures } from './kinds.js';
import { GetPictureHandler, ListPicturesHandler } from './queries.js';

export { GivenLexeme, GivenTag, PictureChanges, type PictureEdit } from './edits.js';
export { pictureMigrations, PICTURES_SCHEMA } from './files.js';
export { GetPictureFile } from './get-picture-file.js';
export { AddPicture, EditPicture } from './handlers.js';
export { SHORT_HASH } from './picture.js';
export { GetPicture, ListPictures, ShownPicture } from './queries.js';
export { MAX_PICTURE_BYTES, MEDIA_TYPES } from './recognize.js';

export const picturesFeature: Feature = {
  handlers: [AddPictureHandler, EditPictureHandler, GetPictureFileHandler, GetPictureHandler, ListPicturesHandler],
  documents: [pictures],
  projections: [
    {
      name: 'pictures',
      version: 1,
      events: {},
      entities: [],
      queryIndexes: [
        `create index pictures_by_hash on documents (key) where kind = 'picture'`,
        `create index pictures_by_content on documents using gin (content jsonb_path_ops) where kind = 'picture'`,
      ],
    },
  ],
};
