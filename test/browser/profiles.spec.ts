import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';

const NAME = 'dogs';

describeInBrowser('profiles in the workbench', (store, open) => {
  const importProfile = (...terms) => store.json('tsdb', 'import', NAME, '--name', NAME, ...terms);
  const rewriteItems = async (rewrite) =>
    store.file(`${NAME}/item`, rewrite(await readFile(join(store.folder.path, NAME, 'item'), 'utf8')));
  let imported;

  beforeAll(async () => {
    await cp('examples/profile', join(store.folder.path, NAME), { recursive: true });
    await rewriteItems((items) => `${items}99@${MARKUP}@0@1@2017\n`);
    imported = (await importProfile()).revision;
    await store.import('atlas', [['eng:the'], ['eng:dog'], ['eng:barks']]);
  });

  it('leads from a profile to the words that the lexicon lacks, and to adding one', async () => {
    const page = await open('/profiles', 'owner');
    await expectSound(page, 'profiles');
    await page.getByRole('link', { name: NAME }).click();
    await page.getByRole('group', { name: 'Problems' }).getByText('2017').waitFor();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download' }).click(),
    ]);
    expect(download.suggestedFilename()).toBe(`${NAME}.zip`);

    await page.getByLabel('Variety', { exact: true }).first().click();
    await page.getByRole('option', { name: 'eng-000' }).click();
    await page.getByText(/^1 of \d+ items covered/).waitFor();
    await page.getByText(MARKUP).first().waitFor();
    await page.getByLabel('Grammatical items only').click();
    await eventually(async () => expect(await page.getByText(MARKUP).count()).toBe(0));
    await page.getByRole('link', { name: 'Add a meaning for wolf' }).click();
    await page.locator('input[value=wolf]').waitFor();
  });

  it('shows the coverage of an earlier lexicon, and offers no edits in the past', async () => {
    const page = await open(`/profiles/${NAME}?variety=eng-000&asOf=${imported}`);
    await page.getByText(/^0 of \d+ items covered/).waitFor();
    expect(await page.getByRole('link', { name: 'Add a meaning for' }).count()).toBe(0);
    const revision = page.getByLabel('Lexicon as of');
    await revision.fill(MARKUP);
    await revision.press('Enter');
    await page.getByRole('alert').getByText('must be a revision').first().waitFor();
    await revision.fill(String(await store.revision()));
    await revision.press('Enter');
    await page.getByText(/^1 of \d+ items covered/).waitFor();
  });

  it('runs TSQL, and says what is wrong with a query', async () => {
    const page = await open(`/profiles/${NAME}?variety=eng-000`);
    const box = page.getByLabel('TSQL');
    await box.fill('select i-inptu');
    await box.press('Enter');
    await page.getByRole('alert').getByText('i-inptu').first().waitFor();
    await box.fill(`select i-id i-input where i-input = "${MARKUP}"`);
    await box.press('Enter');
    await page.getByRole('group', { name: 'Rows', exact: true }).getByText(MARKUP).waitFor();
    await expectSound(page, 'profile');
  });

  it('shows a change cell by cell, in review and in history', async () => {
    await rewriteItems((items) => items.replace('Dogs bark.', 'Dogs howl.'));
    const { proposal } = await importProfile('--propose');
    const page = await open(`/review/${proposal}`, 'owner');
    await page.locator('del', { hasText: 'cell 2' }).getByText('Dogs bark.', { exact: true }).waitFor();
    await page.locator('ins', { hasText: 'cell 2' }).getByText('Dogs howl.', { exact: true }).waitFor();
    await page.goto(`/history/${imported}`);
    await page.getByText('relations, line 1').first().waitFor();
    await expectSound(page, 'profile-history');
  });

  it('retracts a profile for an editor, with a reason, and proposes that for anyone else', async () => {
    await store.user('contributor');
    for (const [alias, action, address] of [
      ['contributor', 'Propose', /review\/\d+$/],
      ['owner', 'Retract', '/profiles'],
    ]) {
      expect(await store.all('profiles')).toHaveLength(1);
      const page = await open(`/profiles/${NAME}`, alias);
      await page.getByRole('button', { name: `Retract the profile ${NAME}` }).click();
      await page.getByLabel('Reason').fill('Superseded');
      await page.getByRole('dialog').getByRole('button', { name: action, exact: true }).click();
      await page.waitForURL(address);
    }
    expect(await store.all('profiles')).toEqual([]);
    expect((await store.all('revisions'))[0]).toMatchObject({ actor: 'owner', message: 'Superseded' });
  });
});
