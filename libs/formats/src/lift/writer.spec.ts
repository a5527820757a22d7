import { readFile } from 'node:fs/promises';
import fc from 'fast-check';
import { groupBy } from '#core';
import { itWithSharedData } from '../../../../test/support/shared-data.js';
import { assertionsOf, meanings } from '../../test/properties.js';
import { outlineOf, read, write, writeBytes } from '../../test/support.js';

async function expectRoundTrip(written) {
  const { entries, problems } = await read('a.lift', await write('lift', written));
  expect(problems).toEqual([]);
  expect([...groupBy(entries, ({ key }) => key).values()].map((parts) => assertionsOf(...parts))).toEqual(
    written.map((meaning) => assertionsOf(meaning)),
  );
}

const CAT = {
  denotations: [
    { variety: 'ron-001', text: 'motan', wordClasses: ['noun'] },
    { variety: 'ron-001', text: 'pisică' },
    { variety: 'eng-000', text: 'cat & <co>' },
  ],
  definitions: ['a pet', 'a mouser'].map((text) => ({ variety: 'eng-000', text })),
};

describe('the LIFT writer', () => {
  it('writes an entry for each headword, with one form for a language', async () => {
    const xml = await write('lift', [CAT]);
    expect(xml.match(/<entry id="[^"]*"/g)).toEqual(['<entry id="motan_1"', '<entry id="pisică_1"']);
    expect(xml).toContain('<form lang="ro-x-ron-001"><text>pisică</text></form>');
    expect(xml).toContain('<grammatical-info value="noun"/>');
    expect(xml).toContain('<gloss lang="en"><text>cat &amp; &lt;co&gt;</text></gloss>');
    expect(xml).toMatch(/<definition>\s*<form lang="en">.*a pet.*a mouser.*<\/form>\s*<\/definition>/);
  });

  it('carries the title, author and licence', async () => {
    const about = { title: 'Cats', author: 'The editors', year: 2020, license: 'CC0' };
    const bytes = await writeBytes('lift', [CAT], { ...outlineOf([CAT]), about });
    expect((await read('a.lift', bytes)).about).toEqual(about);
  });

  it('reads back all that it wrote', () => fc.assert(fc.asyncProperty(meanings, expectRoundTrip), { seed: 5 }));

  itWithSharedData('carries all of a FieldWorks dictionary', 'lift/Sena.lift', async (path) => {
    await expectRoundTrip((await read('a.lift', await readFile(path))).entries);
  });
});
