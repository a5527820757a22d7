import { describeInBrowser, eventually, expectSound, MARKUP } from '../support/browser.js';

const field = (page, label) => page.getByLabel(new RegExp(`^${label}( \\*)?$`)).first();
const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('main').getByRole('link', { name, exact: true }).click();
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const fact = (page, name) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });

/** Waits for a refusal, and sees that it describes the field. */
async function refusedAt(page, label, words) {
  const id = await page.getByText(words).getAttribute('id');
  await eventually(async () => expect(await field(page, label).getAttribute('aria-describedby')).toContain(id));
}

describeInBrowser('managing', (store, open) => {
  beforeAll(async () => {
    await store.user('contributor');
    await store.import('fieldnotes', [
      ['ron:câine', 'ron:dulău', 'eng:dog', 'heb:כלב'],
      ['ron:cal', 'eng:horse'],
      ['ron:țap', 'eng:goat'],
    ]);
  });

  it('registers an approver, and keeps what was typed through a refusal and a rival’s edit', async () => {
    const label = `atlas/1.0 ${MARKUP}`;
    const path = `approvers/${encodeURIComponent(label)}`;
    const page = await open('/approvers', 'owner');
    await follow(page, 'Register an approver');
    const texts = ['Title', 'Author', 'Publisher', 'ISBN', 'Rights holder', 'Rights claim', 'Note'];
    for (const name of texts) await field(page, name).fill(MARKUP);
    await field(page, 'Web address').fill('javascript:alert(1)');
    await field(page, 'Label').fill('fieldnotes');
    await press(page, 'Register');
    await refusedAt(page, 'Label', /already/);
    await expectSound(page, 'approver-form');
    await field(page, 'Label').fill(label);
    await press(page, 'Register');
    await heading(page, label);
    await eventually(async () =>
      expect(await page.getByRole('main').getByText(MARKUP, { exact: true }).count()).toBe(texts.length),
    );
    await eventually(async () => expect(await fact(page, 'Web address').getByRole('link').count()).toBe(0));

    await follow(page, 'Edit');
    await field(page, 'Web address').fill('https://example.org/atlas');
    await field(page, 'Declared varieties').fill('Romanian');
    await page.keyboard.press('Enter');
    await store.patch(path, { year: 1938 });
    await field(page, 'Reason').press('Enter');
    await press(page, 'Bring in the newer version');
    await page.getByRole('alert').filter({ hasText: 'This record changed' }).waitFor({ state: 'detached' });
    await press(page, 'Save');
    await page.getByRole('link', { name: 'https://example.org/atlas' }).waitFor();
    await field(page, 'New editor').click();
    await page.getByRole('option', { name: 'contributor' }).click();
    await press(page, 'Add editor');
    await page.getByRole('button', { name: 'Remove contributor' }).waitFor();
    expect(await store.get(path)).toMatchObject({
      year: 1938,
      varieties: ['ron-000'],
      editors: ['contributor', 'owner'],
    });
    await expectSound(page, 'approver');
    await page.goto('/approvers');
    await page.getByRole('link', { name: label }).waitFor();
    await expectSound(page, 'approvers');
  });

  it('lets others only propose, nobody edit the past, and an editor withdraw after confirming', async () => {
    const { revision } = await store.import('draft', [['ron:mâță', 'eng:cat']]);
    const other = await open('/approvers/draft', 'contributor');
    await other.getByRole('link', { name: 'Propose a change' }).waitFor();
    await eventually(async () =>
      expect(await other.getByRole('button', { name: /Withdraw|Remove|Add editor/ }).count()).toBe(0),
    );
    await follow(other, 'Propose a change');
    await field(other, 'Title').fill('A draft');
    await press(other, 'Propose');
    await other.waitForURL(/review\/\d+/);
    expect((await store.get('approvers/draft')).title).toBeNull();

    const page = await open(`/approvers/draft?asOf=${revision}&form=edit`, 'owner');
    await heading(page, 'Editors');
    await page.getByRole('button', { name: 'Sign out' }).waitFor();
    await eventually(async () => expect(await page.getByRole('button', { name: /Withdraw|Save/ }).count()).toBe(0));
    await page.goto('/approvers/draft');
    await press(page, 'Withdraw');
    expect(await store.texts('ron:mâță')).toEqual(['cat']);
    await press(page.getByRole('dialog'), 'Withdraw');
    await page.getByText('Saved as revision').waitFor();
    expect(await store.texts('ron:mâță')).toEqual([]);
  });

  it('adds a variety, browses one, and lists the data that breaks a tighter rule', async () => {
    const page = await open('/varieties?form=new', 'owner');
    await field(page, 'Language or UID').fill('Rumanien');
    await press(page, 'Add');
    await refusedAt(page, 'Language or UID', /Rumanien/);
    await field(page, 'Language or UID').fill('Romanian');
    await field(page, 'Label').fill(MARKUP);
    await press(page, 'Add');
    await refusedAt(page, 'Label', /must not hold/);
    await field(page, 'Label').fill('Bănățean');
    await press(page, 'Add');
    await page.waitForURL('/varieties/ron-001');

    await page.getByRole('link', { name: 'Varieties' }).click();
    await field(page, 'Filter').fill('banat');
    await page.getByText('1 of 4').waitFor();
    expect(page.url()).toContain('filter=banat');
    await expectSound(page, 'varieties');

    await page.goto('/varieties/ron-000?form=edit');
    const { exemplarCharacters } = await store.get('varieties/ron-000');
    await field(page, 'Permit synonymy').uncheck();
    await field(page, 'Approved characters').fill('a-z ăâî \\- U+0020');
    await press(page, 'Save');
    await page.getByText('in 2 places').waitFor();
    await eventually(async () =>
      expect(await page.getByRole('group', { name: 'Problems' }).innerText()).toMatch(/(?=.*dulău)(?=.*țap)/s),
    );
    await expectSound(page, 'variety-form');
    await field(page, 'Permit synonymy').check();
    await field(page, 'Approved characters').pressSequentially(' șț ');
    await press(page, 'Save');
    await page.getByText('U+0020 U+002D a-z â î ă ș ț').waitFor();
    expect(await store.get('varieties/ron-000')).toMatchObject({ exemplarCharacters });
    await expectSound(page, 'variety');
    await field(page, 'Start from').fill('d');
    await page.getByRole('link', { name: 'cal' }).waitFor({ state: 'detached' });
    await page.getByRole('link', { name: 'dulău' }).locator('[lang=ro]').waitFor();
  });

  it('enrols a user, who signs in by a link and keeps their own account', async () => {
    const page = await open('/users?form=new', 'owner');
    await field(page, 'User name').fill('new.reader');
    await field(page, 'Full name').fill(MARKUP);
    await field(page, 'Web address').fill(MARKUP);
    await press(page, 'Enrol');
    await press(page, 'Make a link');
    const own = await open(await page.getByText(/sign-in#/).innerText());
    await page.getByRole('link', { name: 'Users' }).click();
    await page.getByRole('group', { name: 'Users' }).getByText(MARKUP).waitFor();
    await expectSound(page, 'users');
    await press(page, 'Approve new.reader');
    await page.getByText('not approved').waitFor({ state: 'detached' });

    await own.getByRole('link', { name: 'new.reader' }).click();
    await field(own, 'New password').fill('un cal frumos și iute');
    await press(own, 'Set the password');
    await own.getByText('The password is set').waitFor();
    await field(own, 'New password').fill('un alt cal frumos');
    await press(own, 'Set the password');
    await own.getByText(/do not match/).waitFor();
    await field(own, 'E-mail address').fill('reader@example.org');
    await press(own, 'Save the address');
    await own.getByText('The address is saved').waitFor();
    expect(await store.get('users/new.reader/email')).toEqual({ email: 'reader@example.org' });

    await field(own, 'Token name').fill(MARKUP);
    await press(own, 'Make a token');
    const script = store.as(await own.getByText(/^lxl_/).innerText());
    await eventually(async () =>
      expect(await script.get('session')).toMatchObject({ alias: 'new.reader', approved: true }),
    );
    await expectSound(own, 'user');
    await own.reload();
    await press(own.getByRole('group', { name: 'Tokens' }).getByRole('row', { name: MARKUP }), 'Revoke');
    await eventually(async () => expect(await own.getByText(/^lxl_/).count()).toBe(0));
    await press(own.getByRole('dialog'), 'Revoke');
    await own.getByRole('dialog').waitFor({ state: 'detached' });
    await expect(script.get('session')).rejects.toMatchObject({ status: 401 });

    await follow(own, 'Edit');
    await field(own, 'Full name').waitFor();
    await eventually(async () => expect(await own.getByRole('checkbox').count()).toBe(0));
  });

  it('charts the store, offers its reports, and follows the projections', async () => {
    const page = await open('/dashboard');
    for (const name of [/^Expressions by variety/, /^Assertions and retractions by week/]) {
      await page.getByRole('img', { name }).locator('.recharts-bar-rectangle path').first().waitFor();
    }
    await page.getByRole('row', { name: 'Romanian 4 3 1' }).waitFor();
    await expectSound(page, 'dashboard');
    const href = await fact(page, 'Coverage').getByRole('link').getAttribute('href');
    expect(await store.get(href)).toContain('ron-000,4,3');
    const { revision } = await store.post('users', { alias: 'latecomer' });
    await page.getByText(`Revision ${revision} of ${revision}`).waitFor();
  });
});
