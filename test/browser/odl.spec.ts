import { readFileSync } from 'node:fs';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';

const EXAMPLE = readFileSync('examples/grammar.odl', 'utf8');

const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const field = (within, name) => within.getByRole('textbox', { name, exact: true });
const choice = (within, name) => within.getByRole('combobox', { name, exact: true });
const caretOf = (input) =>
  input.evaluate((each) => each === document.activeElement && each.value.slice(each.selectionStart));

describeInBrowser('features in the workbench', (store, open) => {
  const setScript = (variety, source) => store.send('PUT', `varieties/${variety}/odl`, { body: { source } });
  const add = async (variety, text, value) => {
    const denotations = [{ variety, text, metadata: [{ variable: 'features', value }] }];
    return (await store.post('approvers/atlas/meanings', { denotations })).meanings[0];
  };
  const featuresOf = async (id) =>
    (await store.get(`meanings/${id}`)).denotations[0].metadata.map(({ value }) => value);

  beforeAll(async () => {
    await store.import('atlas', [['eng:dog', 'mlt:kelb', 'ron:câine', 'ita:cane', 'spa:perro', 'fra:chien']]);
    for (const variety of ['mlt-000', 'ita-000', 'spa-000', 'fra-000']) await setScript(variety, EXAMPLE);
  });

  it('builds the entry form from the script', async () => {
    const page = await open('/meanings/new?variety=mlt-000&text=ħut', 'owner');
    const [first, second] = [1, 2].map((number) => page.getByRole('group', { name: `Reading ${number}` }));
    await press(page, 'Add features');
    await choice(first, 'Class').selectOption('CommonNoun');
    expect(await choice(first, 'Gender').inputValue()).toBe('masculine');
    expect(await field(first, 'Label').inputValue()).toBe('NNSM');
    expect(await field(first, 'Type').isEditable()).toBe(false);

    await choice(first, 'Number').selectOption('plural');
    expect(await choice(first, 'Gender').isDisabled()).toBe(true);
    await first.getByText('if (Number == plural) { !Gender }').waitFor();
    expect(await field(first, 'Label').inputValue()).toBe('NNP');

    await press(page, 'Add another reading');
    await field(second, 'Label').click();
    await page.getByRole('option', { name: 'NNSF' }).click();
    expect(await choice(second, 'Gender').inputValue()).toBe('feminine');
    await expectSound(page, 'odl-entry-form');
    await press(page, 'Save');
    await page.waitForURL(/meanings\/\d+$/);
    await page.getByText('NNSF noun').waitFor();
    expect(await featuresOf(page.url().split('/').at(-1))).toEqual([
      'Category=noun Type=common Number=plural Clitic=none',
      'Category=noun Type=common Number=singular Gender=feminine Clitic=none',
    ]);
    await page.goto('/entry?variety=mlt-000&text=ħut');
    await page.getByText('NNP noun · common · plural · Clitic none').waitFor();
    await expectSound(page, 'odl-entry');
  });

  it('opens stored features, and shows beside them that a newer script refuses them', async () => {
    const id = await add('ita-000', 'mano', 'NNSF');
    const page = await open(`/meanings/${id}/edit`, 'owner');
    const reading = page.getByRole('group', { name: 'Reading 1' });
    expect(await choice(reading, 'Gender').inputValue()).toBe('feminine');
    await choice(reading, 'Number').selectOption('dual');
    await setScript('ita-000', EXAMPLE.replace('dual, ', ''));
    await press(page, 'Save');
    await reading.getByText('dual is not a value of Number').waitFor();
    await choice(reading, 'Number').waitFor({ state: 'detached' });
    await choice(reading, 'Class').selectOption('Particle');
    await press(page, 'Save');
    await page.waitForURL(`/meanings/${id}`);
    expect(await featuresOf(id)).toEqual(['Category=particle']);
  });

  it('starts a script from the example, points at its errors, and shows it as it was', async () => {
    const page = await open('/varieties/ron-000', 'owner');
    await page.getByRole('link', { name: 'ODL script' }).click();
    await press(page, 'Start from the example');
    await page.getByRole('row', { name: /^Particle Category 1$/ }).waitFor();
    await field(page, 'Script').fill(`// ${MARKUP}\n${EXAMPLE}class Name: Nuon`);
    await page.getByRole('button', { name: /column 13.*Did you mean Noun/ }).click();
    expect(await caretOf(field(page, 'Script'))).toBe('Nuon');
    expect(await page.getByRole('button', { name: 'Save the script' }).isDisabled()).toBe(true);
    await expectSound(page, 'odl-diagnostics');

    await field(page, 'Script').fill(`// ${MARKUP}\n${EXAMPLE}`);
    await field(page, 'Why').fill(MARKUP);
    await press(page, 'Save the script');
    await page.getByRole('link', { name: 'NNSM' }).waitFor();
    await expectSound(page, 'odl-script');

    const revision = await store.revision();
    await setScript('ron-000', EXAMPLE);
    await page.goto(`/odl?variety=ron-000&asOf=${revision}`);
    expect(await field(page, 'Script').inputValue()).toContain(MARKUP);
    expect(await field(page, 'Script').isEditable()).toBe(false);
  });

  it('lists the entries that break a script, and overwrites nobody’s change unseen', async () => {
    await add('spa-000', 'gafas', 'CommonNoun Number=dual');
    const page = await open('/odl?variety=spa-000', 'owner');
    await field(page, 'Script').fill(EXAMPLE.replace('dual, ', ''));
    await press(page, 'Save the script');
    await page.getByRole('group', { name: 'Problems' }).getByText('gafas').waitFor();

    await setScript('spa-000', `${EXAMPLE}// Theirs\n`);
    await field(page, 'Script').fill(`${EXAMPLE}// Mine\n`);
    await press(page, 'Save the script');
    await press(page, 'Replace their version with mine');
    await eventually(async () => expect((await store.get('varieties/spa-000/odl')).source).toContain('Mine'));
  });

  it('proposes a contributor’s script, to be reviewed line by line', async () => {
    await store.user('contributor');
    const page = await open('/odl?variety=mlt-000', 'contributor');
    await field(page, 'Script').fill(EXAMPLE.replace('class Particle { Category = particle }', `$& // ${MARKUP}`));
    await press(page, 'Propose the script');
    await page.waitForURL(/review\/\d+$/);
    await page.locator('ins').getByText(MARKUP).waitFor();
    expect(await page.locator('del').allTextContents()).toEqual([expect.stringMatching(/line \d+class Particle/)]);
    await expectSound(page, 'odl-review');
  });

  it('searches by criteria that are typed or composed', async () => {
    for (const [text, features] of [
      ['chat', 'NNSM'],
      ['chats', 'NNP'],
      ['chatte', 'NNSF'],
      [MARKUP, 'Particle'],
    ]) {
      await add('fra-000', text, features);
    }
    const page = await open('/odl/search?variety=fra-000');
    const results = page.getByRole('group', { name: 'Forms' });
    await results.getByText(MARKUP).waitFor();
    await field(page, 'Criteria').fill(`Noun and ${MARKUP}`);
    await press(page, 'Search');
    await page.getByText('Column 10: Expected an attribute').waitFor();
    expect(await caretOf(field(page, 'Criteria'))).toBe(MARKUP);

    await field(page, 'Criteria').fill('');
    for (const [menu, item] of [['Labels', 'NNP'], ['or'], ['Gender', 'feminine']]) {
      await press(page, menu);
      if (item) await page.getByRole('menuitem', { name: item, exact: true }).click();
    }
    await press(page, 'Search');
    await page.getByRole('heading', { name: '2 forms' }).waitFor();
    expect(new URL(page.url()).searchParams.get('criteria')).toBe('NNP or Gender = feminine');
    expect((await results.getByRole('link', { name: /^chat/ }).allTextContents()).sort()).toEqual(['chats', 'chatte']);
    await expectSound(page, 'odl-search');

    await page.getByRole('region', { name: 'Without a label' }).getByRole('link', { name: '1 form' }).click();
    await results.getByText(MARKUP).waitFor();
  });
});
