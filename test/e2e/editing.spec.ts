import { meaning, word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });
beforeAll(() => Promise.all(['atlas', 'other'].map((label) => store.post('approvers', { label }))));

const variety = async (record) => (await store.post('varieties', { uid: 'art', ...record })).uid;
const denotation = (expression) => ({ kind: 'denotation', ...word(expression) });

describe('assertions', () => {
  it('retracts what hangs on a denotation, visibly and first', async () => {
    const id = await store.add('atlas', ['eng:goat', 'ron:capră']);
    await store.json('assert', id, 'word-class', 'ron:capră', 'noun');
    await store.json('assert', id, 'metadatum', 'ron:capră', 'gender', 'f');
    const { revision } = await store.json('retract', id, 'denotation', 'ro:capră');
    const about = { approver: 'atlas', meaning: id, variety: 'ron-000', text: 'capră' };
    expect(await store.events(revision)).toEqual([
      { type: 'MetadatumRetracted', ...about, variable: 'gender', value: 'f' },
      { type: 'WordClassRetracted', ...about, wordClass: 'noun' },
      { type: 'DenotationRetracted', ...about },
    ]);
  });

  it('changes nothing when told the same thing twice, or sent back what it gave', async () => {
    const id = await store.add('atlas', ['eng:hen', 'ron:găină']);
    expect(await store.denote(id, 'ron:găină'.normalize('NFD'))).toMatchObject({ revision: null });
    const body = await store.get(`meanings/${id}`);
    expect(await store.send('PUT', `meanings/${id}`, { body })).toMatchObject({ revision: null });
  });

  it('makes a batch whole or not at all, and names each edit that is wrong', async () => {
    const id = await store.add('atlas', ['eng:duck']);
    const edits = [
      { action: 'assert', meaning: id, assertion: denotation('ron:rață') },
      { action: 'assert', meaning: id, assertion: { kind: 'wordClass', ...word('mlt:papra'), wordClass: 'noun' } },
      { action: 'assertMeaning', content: meaning(['eng: ']) },
    ];
    const refused = await store.cli(
      'edit',
      await store.file('e.json', JSON.stringify(edits)),
      '--approver',
      'atlas',
      '--json',
    );
    expect(refused.json.problems).toMatchObject([
      { code: 'unknown-denotation', path: 'edits.1' },
      { code: 'empty-text', path: 'edits.2' },
    ]);
    expect([refused.status, await store.texts('eng:duck')]).toEqual([1, []]);
  });

  it('answers a retried request from its first commit, on any server, even when both arrive at once', async () => {
    const other = await store.another();
    const options = { body: meaning(['eng:echo']), headers: { 'idempotency-key': 'k1' } };
    const answers = await Promise.all(
      [store, other, store].map((to) => to.send('POST', 'approvers/atlas/meanings', options)),
    );
    expect(answers).toEqual(Array(3).fill(answers[0]));
    expect(await store.all('meanings', { text: 'echo' })).toMatchObject([{ id: answers[0].meanings[0] }]);

    const reused = store.send('POST', 'approvers/atlas/meanings', { ...options, body: meaning(['eng:other']) });
    await expect(reused).rejects.toMatchObject({ status: 422, code: 'idempotency-key-reused' });
  });

  it('keeps one editor from overwriting another, with If-Match', async () => {
    const id = await store.add('atlas', ['eng:lamb']);
    for (const [path, method, mine, theirs] of [
      [`meanings/${id}`, 'PUT', meaning(['eng:lamb', 'ron:miel']), meaning(['eng:lamb', 'mlt:ħaruf'])],
      ['approvers/atlas', 'PATCH', { title: 'Mine' }, { title: 'Theirs' }],
      ['varieties/eng', 'PATCH', { label: 'Mine' }, { label: 'English (standard)' }],
    ]) {
      const headers = { 'if-match': (await store.request('GET', path)).headers.get('etag') };
      await store.add('atlas', ['eng:unrelated']);
      expect((await store.request(method, path, { body: theirs, headers })).status).toBe(200);
      expect((await store.request(method, path, { body: mine, headers })).body).toMatchObject({ status: 412 });
    }
    expect(await store.texts('eng:lamb')).toEqual(['ħaruf']);
  });

  it('can answer before the change is readable, and a read can then wait for it', async () => {
    const { revision } = await store.post('approvers/atlas/meanings', meaning(['eng:soon', 'ron:curând']), {
      wait: false,
    });
    expect(await store.texts('eng:soon', 'ron', { minRevision: revision })).toEqual(['curând']);
  });
});

describe('a variety’s rules', () => {
  it('refuses a synonym on every path, naming both expressions, yet lets a batch swap them', async () => {
    const uid = await variety({ permitsSynonymy: false });
    const id = await store.add('atlas', [`${uid}:RO`]);
    const refusal = { code: 'synonymy-forbidden', detail: expect.stringContaining('"RO", "ROU"') };
    await expect(store.denote(id, `${uid}:ROU`)).rejects.toMatchObject(refusal);
    await expect(store.import('codes', `${uid}\nMT\nRO|ROU\n`)).rejects.toMatchObject({
      ...refusal,
      problems: [{ line: 3 }],
    });
    const edits = [
      { action: 'assert', meaning: id, assertion: denotation(`${uid}:ROU`) },
      { action: 'retract', meaning: id, assertion: denotation(`${uid}:RO`) },
    ];
    expect(await store.post('approvers/atlas/edits', { edits })).toMatchObject({ asserted: { denotations: 1 } });
  });

  it('refuses a second meaning within one approver, naming the first, but not across approvers', async () => {
    const uid = await variety({ permitsAmbiguity: false });
    const id = await store.add('atlas', [`${uid}:MT`, 'eng:Malta']);
    const refusal = { code: 'ambiguity-forbidden', detail: expect.stringContaining(`"MT" is in meaning ${id}`) };
    await expect(store.add('atlas', [`${uid}:MT`, 'eng:Montana'])).rejects.toMatchObject(refusal);
    await expect(store.import('atlas', `${uid},eng\nMT,Montana`, { add: true })).rejects.toMatchObject(refusal);
    await store.add('other', [`${uid}:MT`, 'eng:Montana']);
    await expect(store.import('states', `${uid},eng\nMT,Malta\nMT,Montana`)).rejects.toThrow('line 2');
  });

  it('skips an entry that was to take an expression from one that is itself skipped', async () => {
    const uid = await variety({ permitsAmbiguity: false });
    await store.import('moves', `identifier,${uid}\n1,A\n2,B\n3,C`);
    const result = await store.import('moves', `identifier,${uid}\n1,C\n2,A\n3,C`, { skipInvalid: true });
    expect([result.revision, result.problems.map(({ line }) => line)]).toEqual([null, [2, 3]]);
  });

  it('refuses a character outside the approved ones, naming its code point', async () => {
    const { uid } = await store.json('variety', 'add', 'ron-001', '--approved-characters', 'a-z ăâîșț \\-');
    await store.add('atlas', [`${uid}:bun-simț`]);
    await expect(store.add('atlas', [`${uid}:bun–simț`])).rejects.toThrow('U+2013');
  });

  it('only warns of a letter outside CLDR’s exemplars, whatever its case', async () => {
    const { revision, problems } = await store.post('approvers/atlas/meanings', meaning(['ron:Țară 2!', 'ron:cаsă']));
    expect(revision).not.toBeNull();
    expect(problems).toMatchObject([
      { code: 'character-not-exemplar', severity: 'warning', message: expect.stringContaining('U+0430') },
    ]);
  });

  it('is not tightened while data breaks the new rule, and lists that data', async () => {
    const uid = await variety({});
    const [first, second] = [
      await store.add('atlas', [`${uid}:a`, `${uid}:é`]),
      await store.add('atlas', [`${uid}:a`]),
    ];
    const tighten = () =>
      store.cli('variety', 'change', uid, '--no-synonymy', '--no-ambiguity', '--approved-characters', 'a-z', '--json');
    expect((await tighten()).json).toMatchObject({
      code: 'data-breaks-rule',
      problems: [`"a", "é" in meaning ${first}`, `cannot be in meaning ${second}`, 'U+00E9'].map((part) => ({
        message: expect.stringContaining(part),
      })),
    });
    await store.json('meaning', 'retract', first);
    expect((await tighten()).status).toBe(0);
  });
});
