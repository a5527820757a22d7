import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { LOGS, LOGS_OF_RUN, useStore } from '../support/store.js';

const PASSWORD = 'a password to carry over';

describe.each(LOGS_OF_RUN)('a backup from the other log, restored on %s', (to) => {
  const from = LOGS.find((log) => log !== to);
  const [source, target] = [useStore(from, { shared: true }), useStore(to)];
  const restore = (file) => target.request('POST', 'restorations', { file });
  let editor, path, proposal;

  beforeAll(async () => {
    editor = await source.user('editor');
    await source.send('PUT', 'users/editor/password', { body: { password: PASSWORD } });
    await source.send('PUT', 'users/editor/email', { body: { email: 'editor@example.org' } });
    const long = Array.from({ length: 150 }, (_, n) => ({
      denotations: [],
      definitions: [{ variety: 'ron-000', text: `${n}${'ă'.repeat(5000)}` }],
    }));
    await editor.import('long', long);
    await editor.import('atlas', [['eng:dog', 'ron:cîine', 'art:🐕']]);
    await editor.import('atlas', [['eng:dog', 'ron:câine', 'art:🐕']]);
    ({ proposal } = await source.import('atlas', [['eng:cat', 'ron:pisică']], { add: true, propose: true }));
    path = join(source.folder.path, 'store.backup');
    await source.json('backup', path);
  });

  it('has the same head hash, rows, IDs and accounts, and goes on from there', async () => {
    const { revision, hash } = await source.json('verify');
    expect(statSync(path).mode & 0o077).toBe(0);
    expect(await target.json('restore', path)).toEqual({ revision, hash });
    expect(await target.json('verify')).toEqual({ ok: true, revision, hash });
    expect(await target.rows()).toEqual(await source.rows());

    await target.post('session', { alias: 'editor', password: PASSWORD });
    expect(await target.get('users/editor/email')).toEqual({ email: 'editor@example.org' });
    await target.as(editor.token).post(`proposals/${proposal}/accept`);
    expect(await target.texts('eng:cat')).toEqual(['pisică']);
    expect(await target.cli('restore', path, '--json')).toMatchObject({ status: 1, json: { code: 'store-not-empty' } });
  });

  it('refuses a damaged file before it writes anything, and finishes a restore that was cut off', async () => {
    const whole = readFileSync(path);
    const text = gunzipSync(whole).toString();
    for (const [file, message] of [
      [gzipSync(text.replace('"text":"câine"', '"text":"pâine"')), 'revision 4'],
      [gzipSync(text.replace(/End .*\n$/, '')), 'cut short'],
      [whole.subarray(0, whole.length - 200), 'damaged'],
      ['eng,ron\ndog,câine', 'not a file'],
    ]) {
      expect((await restore(file)).body).toMatchObject({ status: 422, detail: expect.stringContaining(message) });
    }
    expect(await target.stream('ledger')).toEqual([]);

    const [first, second] = await source.stream('ledger');
    await source.withLog((log) =>
      target.withLog(async (copy) => {
        for (const stream of [`changeset-${first.changeset.id}`, `changeset-${second.changeset.id}`, 'ledger']) {
          let length = 0;
          for await (const events of log.read(stream, stream === 'ledger' ? { limit: 1 } : {})) {
            for (const event of events) await copy.append(stream, length++, [event]);
          }
        }
      }),
    );
    await target.json('restore', path);
    expect(await target.rows()).toEqual(await source.rows());
  });
});
