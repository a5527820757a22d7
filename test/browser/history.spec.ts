import { GRAMMAR, lexeme } from '../../libs/paradigms/test/romanian-grammar.js';
import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';
import { meaning, word } from '../support/client.js';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const lines = async (within, element) => {
  await within.locator(element).first().waitFor();
  return within.locator(`${element} .change-value`).allTextContents();
};

async function choose(page, label, name) {
  await page.getByRole('textbox', { name: label }).click();
  await page.getByRole('option', { name, exact: true }).click();
}

describeInBrowser('history and review', (store, open) => {
  let contributor;
  const propose = async (words, message) =>
    (await contributor.post('approvers/notes/meanings', meaning(words), { propose: true, message })).proposal;

  beforeAll(async () => {
    contributor = await store.user('contributor');
    await store.user('editor');
    await store.post('approvers', { label: 'notes' });
    await store.send('PUT', 'approvers/notes/editors/editor');
  });

  it('filters the timeline, pages through a revision, and shows the site as of it', async () => {
    const numbers = Array.from({ length: 25 }, (_, index) => [`eng:number ${index}`, `ron:numărul ${index}`]);
    const { revision } = await store.import('atlas', [['eng:dog', 'heb:כלב'], ...numbers], { message: MARKUP });
    const page = await open('/history');
    await expectSound(page, 'history');
    await choose(page, 'User', 'editor');
    await page.getByText('No revision matches').waitFor();
    await page.getByRole('link', { name: 'Show all revisions' }).click();
    await page.getByLabel('Since').fill('2020-01-01');
    await choose(page, 'Approver', 'atlas');
    await page.waitForURL('/history?since=2020-01-01&approver=atlas');
    await page.getByRole('link', { name: MARKUP }).click();

    await page.getByText('words.jsonl').waitFor();
    await page.locator('ins [lang=he]').getByText('כלב').waitFor();
    await page.locator('ins').getByText('a–z', { exact: true }).first().waitFor();
    await button(page, 'Show more').click();
    await button(page, 'Show more').waitFor({ state: 'detached' });
    await eventually(async () => expect(await page.locator('ins [lang=en]').count()).toBe(26));
    await page.getByRole('link', { name: 'See the site as of this' }).click();
    await page.waitForURL(`/?asOf=${revision}`);
    await page.goto(`/history/${revision}?asOf=${revision - 1}`);
    await page.getByText('had not been made yet').waitFor();
  });

  it('compares documents and records field by field', async () => {
    await store.post('varieties/ron/grammar', GRAMMAR);
    const { revision } = await store.post('approvers/notes/lexemes', lexeme("c'arte", 'F:117', { comment: 'Rare' }));
    const [{ id }] = await store.all('documents', { kind: 'lexeme' });
    await store.patch(`lexemes/${id}`, { comment: MARKUP });
    await store.post('varieties/ron/grammar', {
      models: [{ type: 'F', number: '117', exponent: "c'arte", forms: { sg: "c'arte", pl: "c'arți" } }],
    });
    await store.patch('approvers/notes', { year: 1998 });
    const page = await open('/history/compare');
    await page.getByLabel('From').fill(MARKUP);
    await page.keyboard.press('Enter');
    await page.getByRole('alert').getByText('must be a revision').first().waitFor();
    await page.getByLabel('From').fill(String(revision));
    await page.keyboard.press('Enter');
    await eventually(async () => expect(await lines(page, 'del')).toEqual(['Rare', expect.stringContaining("c'ărți")]));
    await eventually(async () =>
      expect(await lines(page, 'ins')).toEqual(['1998', MARKUP, expect.stringContaining("c'arți")]),
    );
    await expectSound(page, 'compare');
  });

  it('previews a revert, commits it for an editor, and proposes it for anyone else', async () => {
    const id = await store.add('notes', ['eng:horse', 'ron:cal']);
    const { revision } = await store.denote(id, 'mlt:żiemel');
    const stranger = await open(`/history/${revision}`, 'contributor');
    await button(stranger, 'Revert').click();
    await button(stranger.getByRole('dialog'), 'Propose').click();
    await stranger.waitForURL(/review\/\d+/);
    expect(await store.texts('eng:horse', 'mlt')).toEqual(['żiemel']);

    const page = await open(`/history/${revision}`, 'editor');
    await button(page, 'Revert').click();
    const dialog = page.getByRole('dialog');
    await eventually(async () => expect(await lines(dialog, 'del')).toEqual(['żiemel']));
    await dialog.getByLabel('Reason').fill(MARKUP);
    await expectSound(page, 'revert');
    await button(dialog, 'Revert').click();
    await page.getByText(MARKUP).waitFor();
    expect(await store.texts('eng:horse', 'mlt')).toEqual([]);
    await expectSound(page, 'revision');
  });

  it('proposes even an editor’s revert where a second person must accept it', async () => {
    const { revision } = await store.import('academy', [['eng:hare', 'ron:iepure']]);
    await store.patch('approvers/academy', { needsReview: true });
    const page = await open(`/history/${revision}`, 'owner');
    await button(page, 'Revert').click();
    await button(page.getByRole('dialog'), 'Propose').click();
    await button(page, 'Reject').waitFor();
    await eventually(async () => expect(await button(page, 'Accept').count()).toBe(0));
  });

  it('lists what stands in the way of a revert', async () => {
    const { revision } = await store.patch('approvers/notes', { title: 'Notes' });
    await store.patch('approvers/notes', { title: 'Field notes' });
    const page = await open(`/history/${revision}`, 'editor');
    await button(page, 'Revert').click();
    await page.getByRole('dialog').getByText('was changed again').waitFor();
    await eventually(async () => expect(await button(page.getByRole('dialog'), 'Revert').count()).toBe(0));
  });

  it('lets an editor find a proposal, comment on it and accept it', async () => {
    await propose(['eng:cat', 'arb:قط', `ron:${MARKUP}`], 'Heard at the market');
    const page = await open('/review', 'editor');
    await expectSound(page, 'queue');
    await page.getByRole('link', { name: 'Heard at the market' }).click();
    await page.getByLabel('Your comment').fill(MARKUP);
    await button(page, 'Comment').click();
    await page.getByRole('article').getByText(MARKUP).waitFor();
    await eventually(async () => expect(await button(page, 'Withdraw').count()).toBe(0));
    await expectSound(page, 'proposal');
    await button(page, 'Accept').click();
    await page.getByText('editor accepted it').waitFor();
    expect(await store.texts('eng:cat', 'arb')).toEqual(['قط']);

    await page.goto('/review?status=accepted&author=contributor');
    await page.getByRole('link', { name: 'Heard at the market' }).waitFor();
  });

  it('offers its author only to withdraw it, and nothing in the past', async () => {
    const id = await propose(['eng:fox', 'ron:vulpe']);
    const page = await open(`/review/${id}?asOf=${id}`, 'contributor');
    await page.getByText('Waiting for an editor').waitFor();
    await button(page, 'Sign out').waitFor();
    await eventually(async () =>
      expect(await page.getByRole('main').getByRole('button').allTextContents()).toEqual(['Return to now']),
    );
    await button(page, 'Return to now').click();
    await button(page, 'Withdraw').waitFor();
    await eventually(async () =>
      expect(await page.getByRole('main').getByRole('button').allTextContents()).toEqual(['Withdraw', 'Comment']),
    );
    await button(page, 'Withdraw').click();
    await button(page.getByRole('dialog'), 'Withdraw').click();
    await page.getByText('contributor withdrew it').waitFor();
  });

  it('lists the conflicts of a proposal that no longer applies, and rejects it with a reason', async () => {
    const id = await store.add('notes', ['eng:wolf', 'ron:lup']);
    const denotation = { kind: 'denotation', ...word('mlt:lupu') };
    const { proposal } = await contributor.post(`meanings/${id}/assertions`, denotation, { propose: true });
    await store.send('DELETE', `meanings/${id}`);
    const page = await open(`/review/${proposal}`, 'editor');
    await page.getByText('conflicts with 1 later change').waitFor();
    await eventually(async () => expect(await button(page, 'Accept').isDisabled()).toBe(true));
    await expectSound(page, 'proposal-conflict');
    await button(page, 'Reject').click();
    await page.getByLabel('Reason').fill(MARKUP);
    await button(page.getByRole('dialog'), 'Reject').click();
    await page.getByRole('article').filter({ hasText: 'editor rejected it' }).getByText(MARKUP).waitFor();
  });
});
