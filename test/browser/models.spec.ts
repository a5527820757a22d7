import { readFileSync } from 'node:fs';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';

const button = (page, name) => page.getByRole('button', { name });
const link = (page, name) => page.getByRole('link', { name });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** The texts of a table's row, after its heading. */
async function row(scope, heading) {
  const found = scope.locator(`tr:has(th:text-is("${heading}"), th bdi:text-is("${heading}"))`).first();
  await found.waitFor();
  return (await found.getByRole('cell').allTextContents()).map((text) => text.trim());
}

describeInBrowser('models, lexemes and pictures', (store, open) => {
  const lexeme = async (text) => (await store.all('lexemes', { text }))[0];

  beforeAll(async () => {
    await store.post('varieties/ron/grammar', JSON.parse(readFileSync('examples/romanian-models.json', 'utf8')));
    await store.send('POST', 'approvers/ro/dexonline-imports', { file: readFileSync('examples/romanian.sql') });
    await store.user('editor', { superuser: true });
    await store.user('contributor');
  });

  it('shows a paradigm in rows and columns, with its stress and definitions, and offers no edit of the past', async () => {
    const page = await open('/entry?variety=ron-000&text=carte');
    const paradigms = page.getByRole('region', { name: 'Paradigms' });
    await eventually(async () =>
      expect(await row(paradigms, 'genitiv-dativ, articulat')).toEqual(['cărții', 'cărților']),
    );
    await eventually(async () =>
      expect(await paradigms.getByRole('columnheader').allTextContents()).toEqual(['Inflection', 'singular', 'plural']),
    );
    await eventually(async () =>
      expect(await paradigms.getByRole('cell', { name: 'cărților' }).locator('[lang=ro] u').textContent()).toBe('ă'),
    );
    await paradigms.locator('i:text-is("A ști carte")').waitFor();

    await page.goto(`/lexemes/${(await lexeme('speria')).id}?asOf=${await store.revision()}`);
    await page.getByRole('table', { name: /The participle speriat/ }).waitFor();
    await eventually(async () => expect(await link(page.getByRole('main'), /Edit|Add a/).count()).toBe(0));
    await expectSound(page, 'lexeme');
  });

  it('defines a type, and a model from an exponent with a preview', async () => {
    const page = await open('/models?variety=ron-000', 'editor');
    await link(page, 'Define a type').click();
    await field(page, 'Code').fill('N');
    await field(page, 'Description').fill(MARKUP);
    await field(page, 'Inflections').fill(`sg = singular\npl = plural\n${MARKUP.replaceAll('=', ' ')} = ${MARKUP}`);
    await field(page, 'Restrictions').fill('S = plural');
    await field(page, 'Why').fill(MARKUP);
    await button(page, 'Save the type').click();
    await page.getByRole('alert').getByText('plural').first().waitFor();
    await expectSound(page, 'type-form');
    await field(page, 'Restrictions').fill('S = pl');
    await button(page, 'Save the type').click();
    await page.getByRole('heading', { name: `N: ${MARKUP}` }).waitFor();

    await link(page, 'Define a model').click();
    await field(page, 'Number').fill('1');
    await field(page, 'Description').fill(MARKUP);
    await field(page, 'Exponent').fill("chibr'it");
    await field(page, 'singular').fill("chibr'it");
    await field(page, 'plural').fill("chibr'ituri, *chibr'ite");
    await field(page, MARKUP).fill(MARKUP);
    await field(page, 'Sample word').fill("tr'en");
    await page.getByRole('cell', { name: 'trenuri' }).waitFor();
    await eventually(async () => expect(await row(page, 'pl')).toEqual(['chibrituri', '∅→uri', 'trenuri']));
    await button(page, 'Save the model').click();
    await page.getByRole('heading', { name: 'Model N 1' }).waitFor();
    await eventually(async () =>
      expect(await row(page, 'plural')).toEqual(['chibrituri / *chibrite (not recommended)']),
    );
    await expectSound(page, 'model');
    await link(page, 'The models of').click();
    await link(page, 'N 1 chibrit').waitFor();
    await expectSound(page, 'models');
  });

  it('shows what an edit of a model would change, keeps its hidden flags, and overwrites nobody unseen', async () => {
    const path = 'varieties/ron/models/F/900';
    const body = { exponent: "b'aie", forms: { 'nom.sg': "b'aie", 'nom.pl': { form: "b'aii", listed: false } } };
    await store.send('PUT', path, { body });
    const models = [{ type: 'F', number: '900' }];
    await store.post('approvers/ro/lexemes', { variety: 'ron', form: "od'aie", models });

    const page = await open('/models/model/edit?variety=ron-000&type=F&number=900', 'editor');
    await field(page, 'nominativ-acuzativ, plural, nearticulat').fill("b'ăi");
    const changes = page.getByRole('table', { name: 'odaie of ro' });
    await eventually(async () => expect(await row(changes, 'nom.pl')).toEqual(['odaii unlisted', 'odăi unlisted']));
    await expectSound(page, 'model-form');

    await store.send('PUT', path, { body: { ...body, description: 'Theirs' } });
    await button(page, 'Save the model').click();
    await button(page, 'Replace their version').click();
    await page.getByRole('heading', { name: 'Model F 900', exact: true }).waitFor();
    expect((await store.get(path)).content.cells[1].variants).toMatchObject([{ form: "b'ăi", listed: false }]);
  });

  it('proposes a contributor’s lexeme, with a suggested model and a restriction', async () => {
    const page = await open('/lexemes/new?variety=ron-000&text=rasă&approver=ro', 'contributor');
    await field(page, 'Word').fill("r'asă");
    await field(page, 'Description').fill(MARKUP);
    await field(page, 'Comment').fill(MARKUP);
    const suggestion = page.getByRole('group', { name: 'Suggestion F 1', exact: true });
    await suggestion.getByText(/\d+% confidence, like casă/).waitFor();
    await suggestion.getByText('raselor').waitFor();
    await button(suggestion, 'Use this model').click();
    await eventually(async () => expect(await row(page, 'genitiv-dativ, articulat')).toEqual(['rasei', 'raselor']));
    await page.getByRole('checkbox', { name: 'S: without' }).check();
    await eventually(async () => expect(await row(page, 'genitiv-dativ, articulat')).toEqual(['rasei', '—no form']));
    await expectSound(page, 'lexeme-form');
    await button(page, 'Propose the lexeme').click();
    await page.waitForURL(/review\/\d+/);
    expect(await lexeme('rasă')).toBeUndefined();

    await store.post(`proposals/${page.url().split('/').at(-1)}/accept`, {});
    expect((await lexeme('rasă')).content).toMatchObject({
      description: MARKUP,
      models: [{ type: 'F', number: '1', restrictions: 'S' }],
    });
  });

  it('keeps what was typed after a refusal, and a lexeme’s definitions after an edit', async () => {
    const before = await lexeme('parte');
    const page = await open(`/lexemes/${before.id}/edit`, 'editor');
    await field(page, 'Comment').fill(MARKUP);
    await field(page, 'Word').fill("p'om");
    await button(page, 'Save the lexeme').click();
    await page.getByRole('alert').getByText('does not fit model F 117').first().waitFor();
    await field(page, 'Word').fill("p'arte");
    await button(page, 'Save the lexeme').click();
    await page.getByRole('note').getByText(MARKUP).waitFor();
    expect((await lexeme('parte')).content).toEqual({ ...before.content, comment: MARKUP });
  });

  it('uploads a picture, tags it by pointer and by keyboard, and shows it once it is revised', async () => {
    const page = await open(`/lexemes/${(await lexeme('casă')).id}`, 'editor');
    await link(page, 'Add a picture').click();
    const upload = async (buffer) => {
      await page.getByLabel('Picture file').setInputFiles({ name: 'house.png', mimeType: 'image/png', buffer });
      await button(page, 'Save the picture').click();
    };
    await upload(Buffer.from('not a picture'));
    await page.getByRole('alert').getByText('PNG').first().waitFor();
    await expectSound(page, 'picture-upload');
    await upload(await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 300 } }));

    await field(page, 'Word to tag').fill('copil');
    await button(page, 'Tag copil of ro').click();
    const box = await page.getByRole('img', { name: 'A picture of casă' }).boundingBox();
    await page.mouse.click(box.x + 40, box.y + 260);
    await button(page, 'Label of copil').hover();
    await page.mouse.down();
    await page.mouse.move(box.x + 120, box.y + 200);
    await page.mouse.up();
    await field(page, 'Label for copil').fill(MARKUP);

    await field(page, 'Word to tag').fill('cal');
    await button(page, 'Tag cal of ro').press('Enter');
    for (const key of ['Shift+ArrowRight', 'ArrowUp', 'Tab', 'Shift+ArrowUp', 'Shift+ArrowUp']) {
      await page.keyboard.press(key);
    }
    await expectSound(page, 'picture-form');
    await page.getByRole('checkbox', { name: 'Revised' }).check();
    await button(page, 'Save the picture').click();
    await page.getByText(`casă, with ${MARKUP} (copil) at the bottom left; cal at the centre`).waitFor();
    await expectSound(page, 'picture');
    const near = (x, y) => ({ x: expect.closeTo(x, -0.5), y: expect.closeTo(y, -0.5) });
    expect((await store.all('pictures'))[0].tags).toMatchObject([
      { target: near(40, 260), labelAt: near(120, 200) },
      { target: { x: 240, y: 146 }, labelAt: { x: 100, y: 0 } },
    ]);

    await page.goto('/entry?variety=ron-000&text=casă');
    await page.getByRole('region', { name: 'Pictures' }).getByRole('link', { name: 'cal', exact: true }).click();
    await page.waitForURL(/text=cal$/);
  });
});
