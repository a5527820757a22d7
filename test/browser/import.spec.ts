import { readFile } from 'node:fs/promises';
import ExcelJS from 'exceljs';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true }).and(page.locator('input, select'));
const firstEntries = (page) => page.getByRole('region', { name: 'First entries' });

async function choose(page, name, content) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Choose (a|another) file/ }).press('Enter');
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
}

async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).blur();
}

describeInBrowser('importing', (store, open) => {
  it('previews a file, skips its bad entry, and commits the rest to a new approver', async () => {
    const page = await open('/import', 'owner');
    await button(page, 'Choose a file').waitFor();
    await expectSound(page, 'import-empty');
    const before = await store.revision();
    await choose(page, 'animals.csv', `English,Arabic,class\ndog,كلب,noun\n${MARKUP},قط,noun\nfox,ثعلب,beast\n`);
    await firstEntries(page).getByText(MARKUP).waitFor();
    await eventually(async () => expect(await firstEntries(page).getByText('كلب').getAttribute('lang')).toBe('ar'));

    await type(page, 'Approver', 'field/notes');
    await button(page, 'Preview the changes').click();
    await page.getByLabel('Skip the entries that have errors').check();
    await page.getByText('Adds 2 meanings').waitFor();
    await field(page, 'Message').fill(MARKUP);
    await expectSound(page, 'import-preview');
    expect(await store.revision()).toBe(before);

    await button(page, 'Commit the import').click();
    await page.getByRole('link', { name: `revision ${before + 1}` }).waitFor();
    expect(await store.get(`revisions/${before + 1}`)).toMatchObject({ message: MARKUP });
    expect((await store.export('field/notes')).trim().split('\n')).toHaveLength(2);
  });

  it('leads from a legacy encoding and no header to the controls that mend them, and proposes', async () => {
    await store.import('atlas', [['eng:sun', 'ron:soare']]);
    await store.user('visitor');
    const page = await open('/import?approver=atlas', 'visitor');
    await choose(page, 'list.csv', Buffer.from('water;ap\xe3\nbread;p\xe2ine\nhouse;cas\xe3\n', 'latin1'));
    await page.getByText('Name its encoding with “Encoding”').waitFor();
    await eventually(async () => expect(await field(page, 'Encoding').getAttribute('aria-invalid')).toBe('true'));
    await type(page, 'Encoding', MARKUP);
    await page.getByText('is not a known encoding').waitFor();
    await type(page, 'Encoding', 'windows-1250');
    await page.getByRole('cell', { name: 'casă' }).waitFor();
    await expectSound(page, 'import-unreadable');

    await field(page, 'Role of column 1').selectOption('Words');
    await type(page, 'Language of column 1', 'English');
    await field(page, 'Role of column 2').selectOption('Words');
    await type(page, 'Language of column 2', 'Rumanian');
    await page.getByText('Did you mean Romanian').waitFor();
    await type(page, 'Language of column 2', 'Romanian');
    await page.getByLabel('Only add').check();
    await button(page, 'Preview the changes').click();
    await button(page, 'Propose the import').click();
    const proposal = (await page.getByRole('link', { name: /^proposal/ }).textContent()).split(' ')[1];
    expect(await store.texts('eng:house', 'ron')).toEqual([]);
    await store.post(`proposals/${proposal}/accept`);
    expect([await store.texts('eng:house', 'ron'), await store.texts('eng:sun', 'ron')]).toEqual([['casă'], ['soare']]);
  });

  it('maps markers, asks before a great loss, and refuses a preview that is out of date', async () => {
    await store.import('toolbox', 'eng,mlt\none,wieħed\ntwo,tnejn\nthree,tlieta');
    const page = await open('/import?approver=toolbox', 'owner');
    await choose(page, 'dic.sfm', '\\w ilma\n\\ge water\n\n\\w nar\n\\ge fire\n');
    await field(page, 'Role of \\w').selectOption('Headword');
    await page.getByText('does not name its language').waitFor();
    await type(page, 'Varieties', 'Maltese');
    await button(page, 'Preview the changes').click();
    await eventually(async () => expect(await button(page, 'Commit the import').isDisabled()).toBe(true));
    await page.getByLabel('Retract them all the same').check();
    await expectSound(page, 'import-markers');

    await store.add('toolbox', ['eng:four', 'mlt:erbgħa']);
    await button(page, 'Commit the import').click();
    await page.getByText('has changed since this preview').waitFor();
    await button(page, 'Preview the changes').click();
    await page.getByLabel('Retract them all the same').check();
    await button(page, 'Commit the import').click();
    await page.getByText('Imported into').waitFor();
    expect([await store.texts('mlt:nar', 'eng'), await store.texts('mlt:tnejn', 'eng')]).toEqual([['fire'], []]);
  });

  it('takes a dropped workbook, reads the sheet that is chosen, and shows mistyped options as text', async () => {
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet('Cover').addRow(['Field notes']);
    workbook.addWorksheet('Trees').addRows([
      ['English', 'Romanian'],
      ['oak', 'stejar'],
    ]);
    const page = await open('/import', 'owner');
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], 'notes.xlsx'));
        return transfer;
      },
      [...Buffer.from(await workbook.xlsx.writeBuffer())],
    );
    await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
    await field(page, 'Sheet').selectOption('Trees');
    await firstEntries(page).getByText('stejar').waitFor();

    await type(page, 'Approver', MARKUP);
    await button(page, 'Preview the changes').click();
    await page.getByText(`meaning of ${MARKUP}`).waitFor();
    await type(page, 'Mapping', MARKUP);
    await firstEntries(page).getByText('onerror').waitFor();
    await type(page, 'Varieties', MARKUP);
    await firstEntries(page).getByText(MARKUP).waitFor();
    await eventually(async () => expect(await page.getByRole('form', { name: 'Preview' }).count()).toBe(0));
    await expectSound(page, 'import-workbook');
  });

  it('reads only the start of a long file, and cancels its job', async () => {
    const rows = Array.from({ length: 200_000 }, (_, index) => `word${index},cuvânt${index}`);
    const page = await open('/import?approver=long', 'owner');
    await choose(page, 'long.csv', ['English,Romanian', ...rows].join('\n'));
    await page.getByText('only the start of the file').waitFor();
    await button(page, 'Preview the changes').click();
    await page.getByText(/^(reading|comparing|recording)…/).waitFor();
    await button(page, 'Cancel').click();
    await page.getByText('Cancelled. Nothing was changed.').waitFor();
    expect((await store.get('jobs')).items[0].state).toBe('cancelled');
  });

  it('exports an approver as it was, and tells what the format drops', async () => {
    const { revision } = await store.import('birds', [['eng:owl', 'ron:bufniță']]);
    await store.add('birds', ['eng:crow', 'ron:cioară']);
    const page = await open(`/approvers/birds?asOf=${revision}`);
    const download = page.waitForEvent('download');
    await button(page, `Download as of ${revision}`).click();
    expect((await download).suggestedFilename()).toBe('birds.csv');
    expect(await readFile(await (await download).path(), 'utf8')).toBe('\ufeffeng-000,ron-000\r\nowl,bufniță\r\n');
    await page.getByText('become one when imported again').waitFor();
  });
});
