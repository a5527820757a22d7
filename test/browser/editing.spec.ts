import { describeInBrowser, expectSound, MARKUP } from '../support/browser.js';

async function fill(page, row, fields) {
  for (const [label, value] of Object.entries(fields)) {
    await page.getByRole('group', { name: row }).getByRole('textbox', { name: label, exact: true }).fill(value);
  }
}
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

describeInBrowser('the form for a meaning', (store, open) => {
  beforeAll(() => store.import('atlas', [['eng:dog', 'ron:câine']]));

  it('shows a broken rule beside its field, and loses nothing that was typed, even on a reload', async () => {
    await store.post('varieties', { uid: 'art-001', label: 'Country codes', approvedCharacters: 'A-Z' });
    const page = await open('/meanings/new', 'owner');
    await fill(page, 'Expression 1', { Language: 'Rumanian', Text: 'România' });
    await fill(page, 'Expression 2', { Language: 'Country codes', Text: 'Ro' });
    await press(page, 'Save');
    await page.getByRole('group', { name: 'Expression 1' }).getByText('Did you mean Romanian').waitFor();

    await page.reload();
    await fill(page, 'Expression 1', { Language: 'Romanian' });
    await press(page, 'Save');
    await page.getByRole('group', { name: 'Expression 2' }).getByText('U+006F').waitFor();
    await expectSound(page, 'add-meaning');

    await fill(page, 'Expression 2', { Text: 'RO' });
    await press(page, 'Save');
    await page.waitForURL(/meanings\/\d+$/);
    expect(await store.texts('ron:România')).toEqual(['RO']);
  });

  it('keeps markup as text in every field', async () => {
    const page = await open('/meanings/new?variety=eng-000', 'owner');
    for (const name of ['Add a definition', 'Add a domain']) await press(page, name);
    await page.getByRole('button', { name: 'Add a metadatum' }).first().click();
    await fill(page, 'Expression 1', { Text: MARKUP, Variable: MARKUP, Value: MARKUP });
    for (const row of ['Definition 1', 'Domain 1']) await fill(page, row, { Language: 'en', Text: MARKUP });
    for (const name of ['Identifier', 'Why']) await page.getByRole('textbox', { name }).fill(MARKUP);
    await press(page, 'Save');
    await page.waitForURL(/meanings\/\d+$/);
    await page.getByText(MARKUP).first().waitFor();
    await expectSound(page, 'meaning-with-markup');
    expect(await store.all('meanings', { identifier: MARKUP })).toMatchObject([
      {
        denotations: [{ text: MARKUP, metadata: [{ variable: MARKUP, value: MARKUP }] }],
        definitions: [{ text: MARKUP }],
      },
    ]);
  });

  it('does not overwrite a change that came meanwhile, unless told to', async () => {
    const [{ id }] = await store.all('meanings', { text: 'dog' });
    const page = await open(`/meanings/${id}/edit`, 'owner');
    await fill(page, 'Expression 2', { Text: 'dulău' });
    await store.denote(id, 'mlt:kelb');
    await press(page, 'Save');
    await page.getByText('Read it again').waitFor();
    expect(await store.texts('eng:dog')).toEqual(['kelb', 'câine']);
    await press(page, 'Replace that with mine');
    await page.waitForURL(`/meanings/${id}`);
    expect(await store.texts('eng:dog')).toEqual(['dulău']);
  });
});
