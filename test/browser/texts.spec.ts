import { readFile } from 'node:fs/promises';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';
import { addText, setUpEnglish } from '../support/english.js';

const WORDS = ['NOUN family', 'NOUN father HUMAN', 'NOUN birth', 'NOUN school INSTITUTION', 'VERB move', 'VERB study'];
const BIRTH = 'Albert Einstein was born in Ulm, Germany, on March 14, 1879.';

describeInBrowser('texts in the workbench', (store, open) => {
  const tab = (page, name) => page.getByRole('tab', { name }).click();
  const button = (page, name) => page.getByRole('button', { name, exact: true }).first();

  it('offers to set English up while it has no rules', async () => {
    const page = await open('/texts', 'owner');
    await page.getByText('There are no texts.').waitFor();
    await button(page, 'Set up English').waitFor();
    await expectSound(page, 'texts-empty');
  });

  describe('with English', () => {
    let added;

    beforeAll(async () => {
      await setUpEnglish(store, WORDS);
      added = await addText(store, 'einstein', await readFile('examples/texts/einstein.txt', 'utf8'));
    });

    it('adds a file, and compares its style with another text’s', async () => {
      const page = await open('/add-text', 'owner');
      await page.locator('input[type=file]').setInputFiles('examples/texts/curie.txt');
      await button(page, 'Save the text').click();
      await button(page, 'Marie Curie PROPN proper phrase').waitFor();
      await page.getByRole('link', { name: 'Texts' }).click();
      await tab(page, 'Style');
      await page.getByRole('textbox', { name: 'Texts to compare' }).click();
      for (const name of ['curie', 'einstein']) await page.getByRole('option', { name }).click();
      await page.keyboard.press('Escape');
      await page.getByRole('cell', { name: 'curie and einstein' }).waitFor();
      await expectSound(page, 'texts-style');
    });

    it('leads from a pasted text to a word that the dictionary lacks, and encodes it again', async () => {
      const page = await open('/add-text', 'owner');
      await page.getByRole('textbox', { name: 'Name' }).fill('<b>bold');
      await page.getByRole('textbox', { name: 'Text' }).fill(`His father has a wombat. ${MARKUP}`);
      await page.getByLabel('Why').fill(MARKUP);
      await expectSound(page, 'text-form');
      await button(page, 'Save the text').click();
      await page.getByRole('button', { name: /^wombat .*unknown word/ }).click();
      await page.getByRole('main').getByRole('link', { name: 'Add a meaning' }).click();
      await page.locator('input[value=wombat]').waitFor();
      await store.import('zoo', [{ denotations: [{ variety: 'eng-000', text: 'wombat', wordClasses: ['noun'] }] }]);
      await page.goBack();
      await button(page, 'Encode again').click();
      await button(page, 'wombat NOUN').waitFor();

      await page.goto(`/history/${await store.revision()}`);
      await page.locator('del', { hasText: /wombat: .*unknown/ }).waitFor();
      await page.locator('ins', { hasText: 'wombat: lemma wombat, NOUN' }).waitFor();
      await expectSound(page, 'text-history');
    });

    it('lists the unknown words, and offers no edits in the past', async () => {
      const page = await open('/texts?tab=unknown', 'owner');
      await page.getByRole('link', { name: 'Add a meaning for' }).first().waitFor();
      await expectSound(page, 'texts-unknown');
      await page.goto(`/texts?tab=unknown&asOf=${added.revision}`);
      await page.getByRole('group', { name: 'Unknown words' }).waitFor();
      expect(await page.getByRole('link', { name: /Add a (meaning for|text)/ }).count()).toBe(0);
    });

    it('explains a unit that is chosen by keyboard, and shows the keywords', async () => {
      const page = await open('/texts/einstein');
      await button(page, 'Albert Einstein PROPN proper phrase').focus();
      for (const key of ['End', 'ArrowLeft', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
      const details = page.getByRole('region', { name: 'The chosen unit' });
      await details.getByRole('row', { name: /^TIME .* chosen/ }).waitFor();
      await expectSound(page, 'text-analysis');
      await page.getByRole('button', { name: /^born / }).click();
      await details.getByText('birth', { exact: true }).waitFor();
      await tab(page, 'Keywords');
      await page.getByRole('region', { name: 'Phrases' }).waitFor();
      await expectSound(page, 'text-keywords');
    });

    it('answers a form and QUEL, each with the sentence', async () => {
      const page = await open('/texts/einstein?tab=questions');
      const answers = page.getByRole('region', { name: 'Answers' });
      await page.getByLabel('author').fill(MARKUP);
      await button(page, 'Ask').click();
      await answers.getByText('No sentence was found').waitFor();
      await page.getByLabel('author').fill('Albert Einstein');
      await button(page, 'Ask').click();
      await answers.getByText('Ulm, Germany', { exact: true }).waitFor();
      await expectSound(page, 'text-questions');

      await page.getByText('In QUEL').click();
      const question = page.getByRole('textbox', { name: 'Question' });
      await question.fill('range of e is brith retrieve (e.birth_place)');
      await button(page, 'Ask').click();
      await answers.getByRole('alert').getByText('brith').first().waitFor();
      await question.fill('range of e is birth retrieve (e.birth_place) where e.author="Albert Einstein"');
      await button(page, 'Ask').click();
      await answers.getByText(BIRTH).waitFor();
    });

    it('shows a concordance on the entry of a word that is attested, and on no other', async () => {
      const page = await open('/entry?variety=eng-000&text=move');
      const concordance = page.getByRole('region', { name: 'Concordance' });
      await concordance.locator('mark', { hasText: 'moved' }).first().waitFor();
      await expectSound(page, 'entry-concordance');
      await concordance.getByText('By form').click();
      await concordance.getByText('0 occurrences').waitFor();
      await page.goto('/entry?variety=eng-000&text=whom', { waitUntil: 'networkidle' });
      expect(await concordance.count()).toBe(0);
    });

    it('refuses a broken rule, and takes a contributor’s correction to review', async () => {
      await store.user('ana');
      const { items } = await store.get('varieties/eng-000/statements?kind=relation&name=birth');
      const page = await open('/rules?variety=eng-000&find=birth', 'ana');
      await page.getByText('by owner').first().waitFor();
      await button(page, 'Correct relation birth').click();
      const statement = page.getByRole('textbox', { name: 'Statement' });
      await statement.fill(MARKUP);
      await button(page, 'Propose the correction').click();
      await page.getByRole('alert').waitFor();
      await eventually(async () => expect(await statement.inputValue()).toBe(MARKUP));
      await expectSound(page, 'rules');
      await statement.fill(items[0].text.replace('author |', 'author | subject |'));
      await button(page, 'Propose the correction').click();
      await page.locator('ins', { hasText: 'author | subject |' }).waitFor();
    });
  });
});
