import { InvalidArgumentError } from '@commander-js/extra-typings';
import type { ChangeResult } from '#lexicon';
import type { ShownPicture } from '#paradigms';
import { route } from '../../api.js';
import { openInput, saveAs } from '../../files.js';
import { asOfOption, changing, type Parent, type Terms } from '../../options.js';
import { listing } from '../../paging.js';
import type { Session } from '../../session.js';
import { change } from '../writes.js';

export function addPicturesCommands(paradigm: Parent, session: Session): void {
  const { api } = session;
  const picture = paradigm.command('picture').description('add, tag and list pictures of lexemes');
  const editing = <Usage extends string>(usage: Usage, description: string) =>
    changing(picture, usage, description).requiredOption('--approver <label>', 'whose picture');
  const naming = <Usage extends string>(usage: Usage, description: string) =>
    editing(usage, description)
      .requiredOption('--variety <variety>', 'of the word')
      .option('--description <text>', 'which of its homonyms')
      .option('--lexeme-approver <label>', 'whose lexeme, if not the picture’s approver’s');
  const send = (options: Terms, method: string, path: string, body?: object) =>
    change(session, options, (call) => api.json(method, path, { ...call, body }));

  listing(picture, 'list [word]', 'list the revised pictures, or those that show or tag a word')
    .option('--variety <variety>', 'of the word')
    .option('--approver <label>', 'of this approver')
    .option('--unrevised', 'list those that are not revised as well')
    .addOption(asOfOption())
    .action((text, options) =>
      session.list<ShownPicture>('pictures', { text, ...options }, (items) => items.flatMap(describePicture)),
    );

  picture
    .command('save <sha256> <file>')
    .description('write a picture to a file')
    .action(async (sha256, path) => {
      await saveAs(path, await api.send('GET', route`pictures/${sha256}`, {}));
      session.print({ path }, () => `Wrote ${path}.`);
    });

  naming('add <file> <word>', 'add a PNG, JPEG or WebP picture of a lexeme').action(
    async (path, text, { approver, ...options }) => {
      const { content: body } = await openInput(path);
      const parameters = { ...options, text };
      await change<ChangeResult & { sha256: string }>(
        session,
        parameters,
        (call) => api.json('POST', route`approvers/${approver}/pictures`, { ...call, body }),
        ({ sha256 }) => `Picture: ${sha256}`,
      );
    },
  );

  naming('tag <sha256> <word>', 'point from a spot in a picture to a lexeme')
    .requiredOption('--target <x,y>', 'the spot, in pixels from the top left corner', pixel)
    .option('--label <text>', 'what the tag says; by default the word')
    .option('--label-at <x,y>', 'the centre of the label; by default the spot', pixel)
    .action((hash, text, options) => {
      const {
        approver,
        variety,
        description,
        lexemeApprover,
        target,
        label = text,
        labelAt = target,
        ...terms
      } = options;
      const lexeme = { approver: lexemeApprover, variety, text, description };
      return send(terms, 'POST', route`approvers/${approver}/pictures/${hash}/tags`, {
        label,
        lexeme,
        labelAt,
        target,
      });
    });

  editing('untag <sha256>', 'remove the tags that have a label')
    .requiredOption('--label <text>', 'what they say')
    .action((hash, { approver, ...options }) =>
      send(options, 'DELETE', route`approvers/${approver}/pictures/${hash}/tags`),
    );

  editing('revise <sha256>', 'mark a picture as revised, so that lookups show it')
    .option('--undo', 'mark it as not revised')
    .action((hash, { approver, undo, ...terms }) =>
      send(terms, 'PATCH', route`approvers/${approver}/pictures/${hash}`, { revised: !undo }),
    );

  editing('retract <sha256>', 'retract a picture').action((hash, { approver, ...terms }) =>
    send(terms, 'DELETE', route`approvers/${approver}/pictures/${hash}`),
  );
}

function pixel(text: string): { x: number; y: number } {
  const [, x, y] = /^(\d{1,9}), ?(\d{1,9})$/.exec(text) ?? [];
  if (x === undefined) throw new InvalidArgumentError('It must be two whole numbers, such as 120,45.');
  return { x: Number(x), y: Number(y) };
}

function describePicture(picture: ShownPicture): string[] {
  const { sha256, approver, revision, mediaType, width, height, revised, tags } = picture;
  return [
    `picture ${sha256}  ${approver}  r${revision}`,
    `    ${mediaType}, ${width} × ${height}${revised ? '' : ', not revised'}: ${describeLexeme(picture)}`,
    ...tags.map((tag) => `    ${tag.target.x},${tag.target.y}  ${tag.label} → ${describeLexeme(tag)}`),
  ];
}

function describeLexeme({
  lexeme: { variety, text, description },
  lexemeId,
}: Pick<ShownPicture, 'lexeme' | 'lexemeId'>) {
  return `${variety} ${text}${description ? ` (${description})` : ''}${lexemeId === null ? ', since retracted' : ''}`;
}
