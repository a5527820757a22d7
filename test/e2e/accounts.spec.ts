import { lexledger } from '../support/processes.js';
import { useStore } from '../support/store.js';

const PASSWORD = 'un cal frumos și iute';

describe('accounts', () => {
  const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_LOG_LEVEL: 'debug' } });
  const signIn = (alias, password) => store.as(undefined).request('POST', 'session', { body: { alias, password } });

  it('has no default password', async () => {
    for (const guess of ['', 'owner', 'password']) expect((await signIn('owner', guess)).status).toBe(401);
  });

  it('signs in with a password, and keeps every secret out of the log, the output and plain sight', async () => {
    await store.json('user', 'add', 'editor', '--approved');
    await store.json('user', 'email', 'editor', 'editor@example.org');
    const withPassword = (...words) => lexledger([...words, '--data', store.folder.path], { input: `${PASSWORD}\n` });
    await withPassword('user', 'password', 'editor');
    const token = (await withPassword('sign-in', 'editor')).stdout.trim();
    await store.json('approver', 'add', 'notes', '--token', token);
    await store.json('approver', 'email', 'notes', 'rights@example.org', '--token', token);

    const dump = async (table) => JSON.stringify(await store.sql(`select * from ${table}`));
    const permanent = [await dump('log.events'), JSON.stringify([await store.rows(), store.server.output])].join();
    for (const secret of [PASSWORD, token, store.token, 'example.org']) expect(permanent).not.toContain(secret);
    expect(await dump('accounts.passwords')).toMatch(/"scrypt\$65536\$8\$/);
    expect(await dump('accounts.tokens')).not.toContain(token);

    await store.post('rebuilds');
    expect(await store.get('approvers/notes/email')).toEqual({ email: 'rights@example.org' });
    await store.json('user', 'erase', 'editor');
    expect(await dump('accounts.addresses')).not.toContain('editor@');
    expect([
      (await signIn('editor', PASSWORD)).status,
      (await store.as(token).request('GET', 'session')).status,
    ]).toEqual([401, 401]);
  });

  it('refuses an e-mail address where the ledger would keep it', async () => {
    await expect(store.post('approvers', { label: 'x', author: 'Team <team@example.org>' })).rejects.toThrow('e-mail');
    await expect(store.post('approvers', { label: 'x' }, { message: 'From team@example.org' })).rejects.toThrow(
      'e-mail',
    );
  });

  it('stops honouring a token that is revoked or expired', async () => {
    const [revoked, expired] = [
      await store.json('token', 'add', 'one'),
      await store.json('token', 'add', 'two', '--days', 1),
    ];
    expect(await store.as(revoked.token).get('session')).toMatchObject({ alias: 'owner' });
    await store.json('token', 'revoke', revoked.id);
    await store.sql(`update accounts.tokens set expires = expires - interval '1 day'`);
    for (const { token } of [revoked, expired])
      await expect(store.as(token).get('session')).rejects.toThrow('invalid-token');
  });

  it('asks for the current password before a change, which ends other sign-ins', async () => {
    const client = await store.user('changer');
    await client.send('PUT', 'users/changer/password', { body: { password: PASSWORD } });
    const elsewhere = store.as((await signIn('changer', PASSWORD.normalize('NFD'))).body.token);
    const change = (currentPassword) =>
      client.request('PUT', 'users/changer/password', { body: { password: 'another long one', currentPassword } });
    expect([(await change('wrong')).status, (await change(PASSWORD)).status]).toEqual([401, 204]);
    await expect(elsewhere.get('session')).rejects.toThrow('invalid-token');
  });

  it('limits wrong passwords, even when they come all at once', async () => {
    await store.user('target');
    await store.send('PUT', 'users/target/password', { body: { password: PASSWORD } });
    const answers = await Promise.all(Array.from({ length: 14 }, (_, n) => signIn('target', `guess ${n}`)));
    expect(answers.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);
    const { status, headers } = await signIn('target', PASSWORD);
    expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);

    await store.sql(`update accounts.attempts set until = until - interval '15 minutes'`);
    expect((await signIn('target', PASSWORD)).status).toBe(201);
  });
});

describe('with LEXLEDGER_READING=signed-in', () => {
  const store = useStore('PostgreSQL', { settings: { LEXLEDGER_READING: 'signed-in' } });

  it('answers no read but the health check without a token', async () => {
    const { paths } = await store.get('openapi.json');
    const reads = Object.keys(paths).filter((path) => paths[path].get);
    const open = [];
    for (const path of reads) {
      if ((await store.as(undefined).request('GET', path.replace(/\{\w+\}/g, '1'))).status !== 401) open.push(path);
    }
    expect([reads.length > 10, open]).toEqual([true, ['/health', '/health/live', '/health/ready']]);
    expect(await (await store.user('reader', { approved: false })).get('stats')).toMatchObject({ meanings: 0 });
  });
});
