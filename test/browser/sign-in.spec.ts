import { describeInBrowser, expectSound } from '../support/browser.js';

const PASSWORD = 'un cal frumos și iute';

describeInBrowser('signing in', (store, open) => {
  it('takes the link of the first start once, and keeps the session from scripts', async () => {
    const link = await store.server.prints(/http:\S+sign-in#\S+(?=\n)/);
    const page = await open(link);
    await page.getByRole('button', { name: 'Sign out' }).waitFor();
    expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Strict' }]);
    expect(await page.evaluate('document.cookie + location.hash')).toBe('');

    await (await open(link)).getByText('That link has been used').waitFor();
    await expect(store.as(link.split('#')[1]).get('session')).rejects.toMatchObject({ status: 401 });
  });

  it('takes a password by keyboard, returns to the page that asked, and signs out', async () => {
    await store.user('editor');
    await store.send('PUT', 'users/editor/password', { body: { password: PASSWORD } });
    const page = await open('/no/such/page');
    await expectSound(page, 'not-found');
    await page.getByRole('link', { name: 'Sign in' }).press('Enter');
    await page.getByLabel('User name').fill('editor');
    await page.keyboard.press('Tab');
    await page.keyboard.type('wrong\n');
    await page.getByText('do not match').waitFor();
    await expectSound(page, 'sign-in');
    await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.waitForURL('/no/such/page');

    const [{ value }] = await page.context().cookies();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.getByRole('link', { name: 'Sign in' }).waitFor();
    await expect(store.as(value).get('session')).rejects.toMatchObject({ status: 401 });
  });

  it('lets no other page write with the cookie, and allows no inline script', async () => {
    const write = (headers) =>
      store.as(undefined).request('POST', 'approvers', {
        body: { label: 'forged' },
        headers: { cookie: `lexledger_session=${store.token}`, ...headers },
      });
    expect((await write({})).body.code).toBe('cross-site-request');
    expect((await write({ 'x-requested-with': 'page', 'sec-fetch-site': 'same-site' })).body.code).toBe(
      'cross-site-request',
    );
    expect((await write({ 'x-requested-with': 'page' })).status).toBe(201);

    const policy = (await store.request('GET', '/')).headers.get('content-security-policy');
    expect(policy).toContain("script-src 'self';");
    expect(policy).not.toMatch(/unsafe|\*|https?:/);
  });
});
