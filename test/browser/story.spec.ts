import { describeInBrowser, expectSound } from '../support/browser.js';

describeInBrowser('a contribution', (store, open) => {
  it('is proposed, accepted, looked up, blamed on both people, and reverted', async () => {
    await (await store.user('editor')).import('atlas', [['eng:dog', 'ron:câine']]);
    await store.user('contributor');
    const entry = '/entry?variety=eng-000&text=dog';
    const translations = (page) => page.getByRole('region', { name: 'Translations', exact: true });

    const contributor = await open(entry, 'contributor');
    await contributor.getByRole('link', { name: /^Edit/ }).click();
    await contributor.getByRole('button', { name: 'Add an expression' }).click();
    await contributor.keyboard.type('Maltese');
    await contributor.keyboard.press('Tab');
    await contributor.keyboard.type('kelb');
    await contributor.getByRole('textbox', { name: 'Why' }).fill('Heard in Valletta');
    await contributor.getByRole('button', { name: 'Propose', exact: true }).click();
    await contributor.waitForURL(/review\/\d+$/);
    expect(await store.texts('eng:dog')).toEqual(['câine']);

    const editor = await open('/review', 'editor');
    await editor.getByRole('link', { name: /Heard in Valletta/ }).click();
    await editor.getByText('kelb').first().waitFor();
    await editor.getByRole('button', { name: 'Accept', exact: true }).click();
    await editor
      .getByText(/^accepted/i)
      .first()
      .waitFor();
    const accepted = await store.revision();

    const reader = await open(`${entry}&blame=1`);
    await translations(reader).getByText('kelb').first().waitFor();
    await reader.getByText('by contributor, accepted by editor').first().waitFor();

    await editor.goto(`/history/${accepted}`);
    await editor.getByRole('button', { name: 'Revert', exact: true }).click();
    await editor.getByRole('dialog').getByRole('button', { name: 'Revert', exact: true }).click();
    await editor
      .getByText(`revision ${accepted + 1}`)
      .first()
      .waitFor();
    await reader.reload();
    await translations(reader).getByText('câine').first().waitFor();
    expect(await reader.getByText('kelb').count()).toBe(0);

    await reader.getByRole('button', { name: /Time travel/ }).click();
    await reader.getByRole('textbox', { name: 'Show everything as of' }).fill(String(accepted));
    await reader.keyboard.press('Enter');
    await translations(reader).getByRole('link', { name: 'kelb' }).first().click();
    await translations(reader).getByText('dog').first().waitFor();
    expect(new URL(reader.url()).searchParams.get('asOf')).toBe(String(accepted));
    await expectSound(reader, 'entry-as-of');
  });
});
