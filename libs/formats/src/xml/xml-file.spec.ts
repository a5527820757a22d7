import iconv from 'iconv-lite';
import { collect } from '#core';
import { sourceOf } from '../../test/support.js';
import { LIMITS } from '../limits.js';
import { child, inherited, openXml, parentElement, rootName, textElement, textOf } from './index.js';

const fileOf = (content, chunkBytes?) => sourceOf('a', { a: content }, chunkBytes).files[0];
const isWord = ({ name }) => name === 'w';

async function words(content, { encoding = undefined, choose = isWord, chunkBytes = undefined } = {}) {
  const xml = await openXml(fileOf(content, chunkBytes), encoding);
  return (await collect(xml.elements(choose))).flat();
}

const faultIn = (content) => words(content).catch(({ problems: [{ line, code }] }) => `${line} ${code}`);

it('gives the chosen elements whole, with their lines and ancestors, and tells of the others', async () => {
  const heard = [];
  const choose = (element) => heard.push(element.name) > 0 && isWord(element);
  const xml = '<d xml:lang="ro">\r\n<x/>\r<t:w\n n="1">c&#226;<b>i</b><![CDATA[n<]]>&amp;</t:w></d>';
  const [word] = await words(xml, { choose, chunkBytes: 3 });
  expect([textOf(word), textOf(child(word, 'b')), textOf(word, ['b'])]).toEqual(['câin<&', 'i', 'cân<&']);
  expect([word.line, inherited(word, 'xml:lang'), heard]).toEqual([3, 'ro', ['d', 'x', 'w']]);
});

it.each([
  ['a declaration', iconv.encode('<?xml version="1.0" encoding="ISO-8859-2"?><w>žena</w>', 'latin2')],
  ['a mark', iconv.encode('\uFEFF<?xml version="1.0" encoding="UTF-8"?><w>žena</w>', 'utf-16be')],
  ['zero bytes', iconv.encode('<w>žena</w>', 'utf-16le')],
  ['the bytes, where UTF-16 is wrongly declared', '<?xml version="1.0" encoding="utf-16"?><w>žena</w>'],
  ['the user', iconv.encode('<?xml version="1.0" encoding="UTF-8"?><w>žena</w>', 'cp1250'), 'cp1250'],
])('takes the encoding from %s', async (...[, bytes, encoding]) => {
  expect(textOf((await words(bytes, { encoding }))[0])).toBe('žena');
  expect(await rootName(fileOf(bytes))).toBe('w');
});

it('reads a file that is one line, longer than any line may be', async () => {
  const word = `<w>${'a'.repeat(1000)}</w>`;
  expect(await words(`<d>${word.repeat(5000)}</d>`)).toHaveLength(5000);
});

it.each([
  ['an external entity', '<!DOCTYPE w [<!ENTITY e SYSTEM "other.txt">]>\n<w>&e;</w>', '2 undefined-entity'],
  ['an internal entity', '<!DOCTYPE w [<!ENTITY e "a">]>\n<w\nn="&e;"/>', '3 undefined-entity'],
  ['a bare ampersand', '<d>\n<w>salt & pepper</w>\n\n</d>', '2 invalid-xml'],
  ['a wrong end tag', '<d>\n<w>\n</d>', '3 invalid-xml'],
  ['a file cut short', '<d>\n<w>a', '2 invalid-xml'],
  ['an undeclared code page', Buffer.from('<d>\n<w>é</w></d>', 'latin1'), '2 invalid-encoding'],
  ['an unknown encoding', '<?xml version="1.0" encoding="runes"?><w/>', '1 unknown-encoding'],
  ['an empty file', ' \n', 'null empty-file'],
  ['deep nesting', '<d>'.repeat(LIMITS.nesting + 1), '1 nested-too-deep'],
  ['an endless text', `<d>\n<w>${'a'.repeat(LIMITS.lineCharacters + 1)}`, '2 text-too-long'],
  ['an endless entry', `<d>\n<w>${`<b>${'a'.repeat(10_000)}</b>`.repeat(1601)}`, '2 entry-too-large'],
])('refuses %s at its line', async (_, content, fault) => {
  expect(await faultIn(content)).toBe(fault);
});

it('names a character that is out of place, since it may be invisible', async () => {
  await expect(words('<d><w\u00A0n="1"/></d>')).rejects.toThrow('U+00A0 in tag name');
});

it('finds the root after a long prologue, and none in what is not XML', async () => {
  const prologue = `<?xml version="1.0"?><!--${'<a> '.repeat(9000)}--><!DOCTYPE d [<!ENTITY e "a">]>`;
  expect(await rootName(fileOf(`${prologue}\n<t:d>&`))).toBe('d');
  expect(await rootName(fileOf('eng,ron\n<d>,a'))).toBeUndefined();
});

it('writes text that reads back as text', async () => {
  const text = '</w> & "]]>\t\r\n';
  const [word] = await words(parentElement('d', {}, [textElement('w', { n: text, absent: undefined }, text)]));
  expect([textOf(word), { ...word.attributes }]).toEqual([text, { n: text }]);
});
