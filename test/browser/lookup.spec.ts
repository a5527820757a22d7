import { resolve } from 'node:path';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';
import { word } from '../support/client.js';

const entry = (expression, query = {}) => `/entry?${new URLSearchParams({ ...word(expression), ...query })}`;
const region = (page, name) => page.getByRole('region', { name, exact: true });
const searchBox = (page) => page.getByRole('combobox', { name: 'Search' });

describeInBrowser('looking up in an empty store', (store, open) => {
  it('offers to import or to add', async () => {
    const page = await open('/');
    await eventually(async () =>
      expect(await page.getByRole('link', { name: 'Import a file' }).getAttribute('href')).toBe('/import'),
    );
    await expectSound(page, 'home-empty');
  });
});

describeInBrowser('looking up', (store, open) => {
  let animals, horse;
  beforeAll(async () => {
    ({ revision: animals } = await store.json('import', resolve('examples/animals.csv'), '--approver', 'animals'));
    await store.json('paradigm', 'define', resolve('examples/romanian-models.json'), '--variety', 'ron');
    await store.json('paradigm', 'import-dexonline', resolve('examples/romanian.sql'), '--approver', 'ro');
    await store.import('travels', [
      ['eng:horse', 'fra:cheval', 'deu:Pferd', 'mlt:żiemel', 'arb:حصان'],
      ['eng:horse', 'heb:סוס'],
    ]);
    [{ id: horse }] = await store.all('meanings', { identifier: 'horse' });
  }, 60_000);

  it('suggests as one types, and leads by keyboard to an entry in the chosen languages', async () => {
    const page = await open('/');
    await region(page, 'Browse').waitFor();
    await expectSound(page, 'home');
    await page.getByRole('textbox', { name: 'Translate into' }).fill('Malt');
    await page.getByRole('option', { name: 'Maltese' }).click();
    await searchBox(page).fill('caine');
    await page.getByRole('option', { name: 'câine Romanian' }).waitFor();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(entry('ron:câine', { to: 'mlt-000' }));
    await region(page, 'Translations').getByRole('link', { name: 'kelb' }).waitFor();
    await eventually(async () =>
      expect(await region(page, 'Translations').getByRole('link').allInnerTexts()).toEqual(['kelb', 'animals']),
    );
  });

  it('keeps a search in the address, tells how each result matches, and leads from a form to its lemma', async () => {
    const page = await open('/');
    await searchBox(page).fill('hrose');
    await page.keyboard.press('Enter');
    await page.waitForURL('/?q=hrose');
    await page.getByRole('listitem').filter({ hasText: 'horse' }).getByText('similar spelling').waitFor();
    await expectSound(page, 'results');
    await page.getByText('Definitions', { exact: true }).click();
    await page.getByText('No definition has').waitFor();
    await searchBox(page).fill('honey insect');
    await page.keyboard.press('Enter');
    await region(page, 'Results').getByRole('link', { name: 'bee', exact: true }).waitFor();
    await expectSound(page, 'definitions');
    await page.goBack();
    await page.getByText('No definition has').waitFor();
    await eventually(async () => expect(await searchBox(page).inputValue()).toBe('hrose'));

    await page.goto(entry('ron:cailor'));
    await page.getByRole('list', { name: 'Lemmas' }).getByRole('link', { name: 'cal' }).click();
    await page.getByRole('article', { name: 'ro-glosar' }).locator('b:text-is("CAL,")').waitFor();
  });

  it('draws what is inferred, and marks Arabic and Hebrew', async () => {
    const page = await open(entry('ron:cal'));
    const inferred = region(page, 'Inferred through a pivot');
    await inferred.getByRole('button', { name: 'حصان' }).click();
    const graph = inferred.getByRole('img', { name: 'How cal leads to حصان' });
    await graph.waitFor();
    await eventually(async () => expect(await graph.locator('[lang]').allTextContents()).toHaveLength(6));
    await eventually(async () => expect(await graph.locator('path').count()).toBe(10));
    await eventually(async () =>
      expect(await inferred.getByRole('list', { name: 'Paths' }).getByRole('listitem').allInnerTexts()).toContain(
        'cal is French cheval in animals, which is حصان in travels.',
      ),
    );
    await expectSound(page, 'entry');

    await inferred.getByRole('button', { name: 'סוס' }).click();
    await inferred.getByRole('link', { name: 'סוס' }).click();
    await page.locator('h1 [lang=he]:dir(rtl)').waitFor();
    await page.waitForFunction('scrollY === 0');
    await page.goto(entry('Standard Arabic:حصان'));
    await page.locator('h1 [lang=ar]:dir(rtl)').waitFor();
  });

  it('blames author and reviewer, keeps markup as text, and offers no edits in the past', async () => {
    const contributor = await store.user('contributor');
    const { proposal } = await contributor.send('POST', 'approvers/travels/meanings', {
      query: { propose: true, message: MARKUP },
      body: {
        identifier: MARKUP,
        denotations: [
          { ...word('heb:סוס'), wordClasses: ['noun'], metadata: [{ variable: 'note', value: MARKUP }] },
          word(`eng:${MARKUP}`),
        ],
        definitions: [word('heb:כלי במשחק השחמט (פרש).'), word(`eng:${MARKUP}`)],
        domains: [word('eng:chess')],
      },
    });
    const { revision } = await store.post(`proposals/${proposal}/accept`);

    const page = await open('/');
    await searchBox(page).fill(MARKUP);
    await page.getByRole('option', { name: MARKUP }).click();
    await page.getByRole('heading', { name: MARKUP }).waitFor();
    await region(page, 'Translations').getByRole('link', { name: 'סוס' }).click();
    await page.getByRole('heading', { name: 'סוס' }).waitFor();
    const marks = page.getByRole('button', { name: `r${revision}:` });
    await marks.first().press('Enter');
    await page.getByRole('dialog').getByText('by contributor, accepted by owner').waitFor();
    await page.getByRole('dialog').getByText(MARKUP).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await eventually(async () => expect(await marks.count()).toBe(9));
    await page.getByRole('switch', { name: 'Show blame' }).click();
    await page.waitForURL(/blame=1/);
    await marks.first().waitFor({ state: 'detached' });
    await eventually(async () => expect(await page.getByText('by contributor, accepted by owner').count()).toBe(9));
    await expectSound(page, 'entry-blame');

    await page.goto(entry('ron:cal', { asOf: animals }));
    await page.getByRole('article', { name: 'animals' }).waitFor();
    await eventually(async () => expect(await page.getByRole('article').count()).toBe(1));
    await eventually(async () =>
      expect(
        await page
          .getByRole('main')
          .getByRole('link', { name: /^(Edit|Add a)/ })
          .count(),
      ).toBe(0),
    );
    await page.getByRole('link', { name: `Meaning ${horse}`, exact: true }).click();
    await region(page, '6 expressions').getByText(`r${animals} by owner`).first().waitFor();
    await expectSound(page, 'meaning');
  });

  it('shows a meaning of thousands of denotations a part at a time, with all its blame', async () => {
    const denotations = Array.from({ length: 2500 }, (_, index) => word(`eng:name ${index}`));
    const { revision } = await store.import('names', [{ denotations, definitions: [word('eng:one of many')] }]);
    const page = await open(entry('eng:name 7', { blame: 1 }));
    await page.locator('.definition').getByText(`r${revision} by owner`).waitFor();
    await page.getByRole('link', { name: 'All 2,500 expressions' }).click();
    const rows = region(page, '2,500 expressions').locator('li');
    await rows.first().waitFor();
    await eventually(async () => expect(await rows.count()).toBe(200));
    await page.getByRole('button', { name: 'Show more' }).click();
    await rows.nth(399).waitFor();
  });
});
