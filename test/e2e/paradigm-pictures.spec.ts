import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { meaning, word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

// The server reads a picture's header and looks for its end, so these have no more than that.
const hex = (digits, value) => value.toString(16).padStart(digits, '0');
const bytes = (...parts) => Buffer.from(parts.join(''), 'hex');
const png = (width, height, filler = '') =>
  bytes('89504e470d0a1a0a0000000d49484452', hex(8, width), hex(8, height), filler, '0000000049454e44ae426082');
const TURNED_JPEG = bytes(
  'ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
  'ffc0000b080014001e01011100ffd9',
);
const WEBP = bytes('524946461600000057454250565038580a000000000000001d0000130000');
const sha256 = (file) => createHash('sha256').update(file).digest('hex');

const add = (client, file, text, query = {}) =>
  client.send('POST', 'approvers/atlas/pictures', { file, query: { variety: 'ro', text, ...query } });
const pathOf = (file) => `approvers/atlas/pictures/${sha256(file)}`;
const tag = (text, x, y) => ({ label: text, lexeme: word(`ron:${text}`), labelAt: { x: 0, y: 0 }, target: { x, y } });
const listed = async (text, query = {}) => (await store.all('pictures', { text, ...query })).map((each) => each.sha256);
const storedFiles = () => store.sql('select distinct sha256 from pictures.files order by 1');

async function assertLexeme(text, more = {}) {
  const body = { variety: 'ron-000', form: text, models: [{ type: 'T', number: '1' }], ...more };
  const { revision } = await editor.post('approvers/atlas/lexemes', body);
  const found = await store.all('documents', { kind: 'lexeme', text });
  return found.find((each) => each.revision === revision);
}

let editor, outsider;

beforeAll(async () => {
  [editor, outsider] = [await store.user('editor'), await store.user('outsider')];
  await editor.import('atlas', [['ron:cal']]);
  for (const text of ['cal', 'coamă', 'car', 'casă']) await assertLexeme(text);
});

describe('definitions', () => {
  const defined = (identifier, text) => ({ ...meaning(['ron:mare']), identifier, definitions: [word(`ron:${text}`)] });

  it('are linked many to many, rendered, and read as of any revision', async () => {
    await editor.import('dex', [defined('mare-1', '@MARE,@\n\n#s. f.# <apă>{{$sărată$/7}}')]);
    const prices = await editor.add('atlas', defined(undefined, 'From $5 to $9'));
    const byIdentifier = { approver: 'dex', identifier: 'mare-1' };
    const sea = await assertLexeme('mare', { description: 'sea', definitions: [{ meaning: prices }, byIdentifier] });
    const large = await assertLexeme('mare', { description: 'large', definitions: [byIdentifier] });
    await store.json(
      'paradigm',
      'abbreviations',
      await store.file('short.tsv', 's. f.\tsubstantiv feminin\r\n'),
      '--approver',
      'dex',
    );

    const [plain, marked] = await store.all(`lexemes/${sea.id}/definitions`, { limit: 1 });
    expect(plain).toMatchObject({ approver: 'atlas', meaning: prices, text: 'From $5 to $9' });
    expect(marked).toMatchObject({
      approver: 'dex',
      html: '<b>MARE,</b> <abbr class="abbrev" title="substantiv feminin">s. f.</abbr> &lt;apă&gt;<sup class="footnote">[1]</sup>',
      footnotes: [{ number: 1, html: '<i>sărată</i>', author: '7' }],
      problems: [],
    });
    expect(await store.json('paradigm', 'linked', `${marked.meaning}`)).toMatchObject([
      { id: sea.id },
      { id: large.id },
    ]);
    expect(await store.all(`meanings/${prices}/lexemes`)).toMatchObject([{ description: 'sea' }]);
    expect((await store.cli('paradigm', 'definitions', 'mare', '--variety', 'ro')).stdout).toContain('From $5 to $9');

    const ofLarge = (query = {}) => store.all(`lexemes/${large.id}/definitions`, query);
    await outsider.post(
      `meanings/${marked.meaning}/assertions`,
      { kind: 'definition', ...word('ron:propus') },
      { propose: true },
    );
    expect(await ofLarge()).toEqual([marked]);
    await editor.send('DELETE', `meanings/${marked.meaning}`);
    expect(await ofLarge()).toEqual([]);
    expect(await ofLarge({ asOf: large.revision })).toMatchObject([{ problems: [{ code: 'unknown-abbreviation' }] }]);
    await expect(ofLarge({ asOf: sea.revision })).rejects.toMatchObject({ code: 'unknown-lexeme' });
  });
});

describe('a picture', () => {
  it('is added, tagged, revised, retracted and brought back from the command line', async () => {
    const file = png(40, 30);
    const picture = (...words) => store.json('paradigm', 'picture', ...words, '--approver', 'atlas');
    const hash = (await picture('add', await store.file('cal.txt', file), 'cal', '--variety', 'ro')).sha256.slice(0, 8);
    await picture('tag', hash, 'coamă', '--variety', 'ro', '--target', '39,29', '--label-at', '5,6');
    await picture('tag', hash, 'car', '--variety', 'ro', '--target', '1,1');
    await picture('untag', hash, '--label', 'car');
    expect([await listed('cal'), await listed('cal', { unrevised: true })]).toEqual([[], [sha256(file)]]);

    const revised = await picture('revise', hash);
    expect(await picture('list', 'coamă', '--variety', 'Romanian')).toMatchObject([
      {
        mediaType: 'image/png',
        width: 40,
        height: 30,
        lexeme: { approver: 'atlas', variety: 'ron-000', text: 'cal' },
        tags: [{ label: 'coamă', lexemeId: expect.any(Number), labelAt: { x: 5, y: 6 }, target: { x: 39, y: 29 } }],
      },
    ]);
    expect((await add(editor, file, 'cal')).revision).toBeNull();
    await expect(add(editor, file, 'car')).rejects.toMatchObject({ code: 'picture-exists' });

    const { revision } = await picture('retract', hash);
    expect([await listed('cal'), await listed('cal', { asOf: revised.revision })]).toEqual([[], [sha256(file)]]);
    await store.json('revert', `${revision}`);
    await store.post('rebuilds');
    expect(await listed('cal')).toEqual([sha256(file)]);
    await store.json('paradigm', 'picture', 'save', sha256(file), 'saved.png');
    expect(readFileSync(join(store.folder.path, 'saved.png'))).toEqual(file);
  });

  it.each([
    ['image/jpeg', TURNED_JPEG, { width: 20, height: 30 }],
    ['image/webp', WEBP, { width: 30, height: 20 }],
  ])('is recognised and served as %s', async (mediaType, file, size) => {
    await add(editor, file, 'casă');
    expect(await store.get(pathOf(file))).toMatchObject({ mediaType, ...size });
    const answer = await store.as(undefined).request('GET', `pictures/${sha256(file)}`);
    expect(answer.bytes).toEqual(file);
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      'content-type': mediaType,
      'x-content-type-options': 'nosniff',
      'cache-control': 'public, max-age=31536000, immutable',
    });
  });

  it('leaves no bytes when it is refused or only previewed', async () => {
    const [before, file] = [await storedFiles(), png(1, 1)];
    const pending = await store.user('pending', { approved: false });
    for (const [code, attempt] of Object.entries({
      'not-a-picture': () => add(editor, '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', 'cal'),
      'picture-damaged': () => add(editor, file.subarray(0, 30), 'cal'),
      'picture-too-large': () => add(editor, png(10_000, 10_000), 'cal'),
      'unknown-lexeme': () => add(editor, file, 'inorog'),
      'not-editor': () => add(outsider, file, 'cal'),
      'not-approved': () => add(pending, file, 'cal', { propose: true }),
    })) {
      await expect(attempt()).rejects.toMatchObject({ code });
    }
    const huge = await store.file('huge.png', Buffer.concat([file, Buffer.alloc(16 * 2 ** 20)]));
    const refused = await store.cli(
      'paradigm',
      'picture',
      'add',
      huge,
      'cal',
      '--variety',
      'ro',
      '--approver',
      'atlas',
    );
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('16 MiB') });
    expect((await add(editor, file, 'cal', { dryRun: true })).preview).toHaveLength(1);
    expect(await storedFiles()).toEqual(before);
  });

  it('takes only tags that lie inside it and point to lexemes, and outlasts those', async () => {
    const [file, wheel] = [png(10, 20), await assertLexeme('roată')];
    const { revision } = await add(editor, file, 'car');
    const tags = `${pathOf(file)}/tags`;
    await expect(editor.post(tags, tag('roată', 10, 0))).rejects.toMatchObject({ code: 'tag-outside-picture' });
    await expect(editor.post(tags, tag('osie', 0, 0))).rejects.toMatchObject({ code: 'unknown-lexeme' });
    await editor.post(tags, tag('roată', 9, 19));
    expect((await editor.post(tags, tag('roată', 9, 19))).revision).toBeNull();
    const stale = { body: { tags: [] }, headers: { 'if-match': `"${revision}"` } };
    await expect(editor.send('PATCH', pathOf(file), stale)).rejects.toMatchObject({ status: 412 });

    await store.json('revert', `${wheel.revision}`);
    await editor.patch(pathOf(file), { revised: true });
    expect(await store.get(pathOf(file))).toMatchObject({ revised: true, tags: [{ label: 'roată', lexemeId: null }] });
  });

  it('shows in no lookup while it is only proposed', async () => {
    const file = png(7, 7);
    const { proposal } = await add(outsider, file, 'casă', { propose: true });
    const fetched = async (client) => (await client.request('GET', `pictures/${sha256(file)}`)).status;
    expect(await listed('casă', { unrevised: true })).not.toContain(sha256(file));
    expect([await fetched(store.as(undefined)), await fetched(editor)]).toEqual([404, 200]);
    await editor.post(`proposals/${proposal}/accept`);
    expect(await listed('casă', { unrevised: true })).toContain(sha256(file));
    expect(await fetched(store.as(undefined))).toBe(200);
  });
});

describe('a backup', () => {
  const target = useStore('EventStoreDB');
  const restore = (file) => target.request('POST', 'restorations', { file });

  it('carries pictures longer than a line to the other log, once their hashes are checked', async () => {
    const file = png(900, 900, Array.from({ length: 160_000 }, (_, n) => sha256(`${n}`)).join(''));
    await add(editor, file, 'cal');
    const backup = (await store.request('GET', 'backup')).bytes;
    const text = gunzipSync(backup).toString();
    const linesOfFile = (part) => new RegExp(`^FilePart 1 .{1,50}${sha256(file)}","part":${part}.*\n`, 'gm');
    for (const [damaged, message] of [
      [text.replace('"base64":"iVBOR', '"base64":"iVBOS'), 'does not match its hash'],
      [text.replace(linesOfFile('2,'), ''), 'lacks a part'],
      [text.replace(linesOfFile(''), ''), 'all of its files'],
      [text.replaceAll('pictures.files', 'accounts.tokens'), 'does not keep'],
    ]) {
      const { body } = await restore(gzipSync(damaged, { level: 0 }));
      expect(body).toMatchObject({ status: 422, detail: expect.stringContaining(message) });
    }
    expect([await target.stream('ledger'), await target.sql('select from pictures.files')]).toEqual([[], []]);

    expect((await restore(backup)).status).toBe(200);
    expect(await target.rows()).toEqual(await store.rows());
    expect(sha256((await target.request('GET', `pictures/${sha256(file)}`)).bytes)).toBe(sha256(file));
  });
});
