import { createHash } from 'node:crypto';
import { meaning, word } from '../support/client.js';
import { LOGS_OF_RUN, useStore } from '../support/store.js';

const propose = async (client, path, body) => (await client.post(path, body, { propose: true })).proposal;
const denotation = (expression) => ({ kind: 'denotation', ...word(expression) });

describe.each(LOGS_OF_RUN)('a contribution, on %s', (log) => {
  const store = useStore(log);

  it('is proposed as a file, discussed, accepted, and then credited to both people', async () => {
    const [editor, contributor] = [await store.user('editor'), await store.user('contributor')];
    const as = ({ token }, ...words) => store.json(...words, '--token', token);
    await editor.import('atlas', 'eng,ron\ndog,câine\ncat,pisică\n');

    const csv = 'eng,ron,mlt\ndog,câine,kelb\ncat,pisică,\nfox,vulpe,volpi\n';
    const file = await store.file('more.csv', csv);
    const opened = await as(contributor, 'import', file, '--approver', 'atlas', '--propose', '-m', 'From field notes');
    expect(opened).toMatchObject({ revision: null, asserted: { meanings: 1, denotations: 4 } });
    const { proposal } = opened;
    expect([await store.texts('eng:dog'), await store.texts('eng:fox')]).toEqual([['câine'], []]);
    expect(await store.get('stats')).toMatchObject({ varieties: 2, expressions: 4 });

    expect(await as(editor, 'proposal', 'list')).toMatchObject([{ id: proposal, author: 'contributor' }]);
    await as(editor, 'proposal', 'comment', proposal, 'Is volpi attested?');
    await as(contributor, 'proposal', 'comment', proposal, 'It is.');
    const { stdout } = await store.cli('proposal', 'show', proposal);
    expect(stdout).toMatch(/editor commented: Is volpi attested\?\n.*contributor commented: It is\./);
    expect(stdout).toMatch(
      /of atlas: dog, kelb, câine\n {2}\+ mlt-000 {2}kelb\nnew meaning of atlas: fox, volpi, vulpe\n/,
    );
    expect(await store.all(`proposals/${proposal}/differences`, { limit: 1 })).toEqual(
      await store.all(`proposals/${proposal}/differences`),
    );

    const { revision } = await as(editor, 'proposal', 'accept', proposal, '--reason', 'Checked');
    expect(await store.texts('eng:fox')).toEqual(['volpi', 'vulpe']);
    const sha256 = createHash('sha256').update(csv).digest('hex');
    const credit = {
      revision,
      actor: 'contributor',
      reviewer: 'editor',
      message: 'From field notes',
      file: { name: 'more.csv', sha256 },
    };
    expect(await store.json('show', revision)).toMatchObject({ ...credit, proposal });
    expect(
      (await store.json('blame', 'kelb', '--variety', 'mt')).filter(({ kind }) => kind === 'denotation'),
    ).toMatchObject([
      { text: 'dog', approver: 'atlas', actor: 'editor', reviewer: null },
      { text: 'câine', actor: 'editor' },
      { text: 'kelb', approver: 'atlas', ...credit },
    ]);
    expect((await store.get(`proposals/${proposal}`)).discussion.at(-1)).toMatchObject({
      user: 'editor',
      verdict: 'accepted',
      text: 'Checked',
    });
    expect(await store.get(`proposals/${proposal}`, { asOf: revision - 1 })).toMatchObject({ status: 'pending' });
    await expect(editor.post(`proposals/${proposal}/accept`)).rejects.toMatchObject({ code: 'proposal-closed' });

    const rows = await store.rows();
    await store.post('rebuilds');
    expect(await store.rows()).toEqual(rows);
  });
});

describe('review', () => {
  const store = useStore('PostgreSQL', { shared: true });
  let editor, contributor;
  beforeAll(async () => {
    [editor, contributor] = [await store.user('editor'), await store.user('contributor')];
    await editor.post('approvers', { label: 'atlas' });
  });
  const accept = (id, client = editor, query = {}) => client.post(`proposals/${id}/accept`, undefined, query);

  it('shows a rejected or withdrawn proposal in no lookup, and cannot accept it afterwards', async () => {
    for (const [client, verb] of [
      [editor, 'reject'],
      [contributor, 'withdraw'],
    ]) {
      const id = await propose(contributor, 'approvers/atlas/meanings', meaning(['eng:unicorn', 'ron:inorog']));
      await client.post(`proposals/${id}/${verb}`, { reason: 'No such animal' });
      await expect(accept(id)).rejects.toMatchObject({ code: 'proposal-closed' });
    }
    expect(await store.texts('eng:unicorn')).toEqual([]);
    expect(await store.all('proposals', { status: 'rejected' })).toHaveLength(1);
  });

  it('says which assertions conflict when a proposal no longer applies', async () => {
    const [hare, owl] = [await editor.add('atlas', ['eng:hare', 'ron:epure']), await editor.add('atlas', ['eng:owl'])];
    const id = await propose(contributor, 'approvers/atlas/edits', {
      edits: [
        { action: 'replaceMeaning', meaning: hare, content: meaning(['eng:hare', 'ron:iepure']) },
        { action: 'assert', meaning: owl, assertion: denotation('ron:bufniță') },
        { action: 'assertMeaning', content: meaning(['eng:mole']) },
      ],
    });
    const { revision } = await editor.send('PUT', `meanings/${hare}`, {
      body: meaning(['eng:hare', 'ron:iepure de câmp']),
    });
    await editor.send('DELETE', `meanings/${owl}`);
    const mole = await editor.add('atlas', ['eng:mole']);

    const refusal = await accept(id).catch((error) => error);
    expect([refusal.status, ...refusal.problems.map(({ message }) => message)]).toEqual([
      409,
      `In meaning ${hare}, the denotation "epure" (ron-000) was retracted in revision ${revision}, by editor.`,
      `Meaning ${owl} was retracted in revision ${revision + 1}, by editor.`,
      `Meaning ${mole}, with the same identifier or content, was asserted in revision ${revision + 2}.`,
    ]);
    expect(await store.get(`proposals/${id}`)).toMatchObject({ status: 'pending' });
  });

  it('accepts a proposal over later changes that do not touch it, and can check that first', async () => {
    const bee = await editor.add('atlas', ['eng:bee']);
    const id = await propose(contributor, `meanings/${bee}/assertions`, denotation('ron:albină'));
    await editor.denote(bee, 'mlt:naħla');
    expect(await accept(id, editor, { dryRun: true })).toMatchObject({ revision: null, preview: [{ meaning: bee }] });
    await accept(id);
    expect(await store.texts('eng:bee')).toEqual(['naħla', 'albină']);
  });

  it('checks the rules when proposing, and the rules and permissions again when accepting', async () => {
    const { uid } = await store.post('varieties', { uid: 'art' });
    const synonyms = meaning([`${uid}:a`, `${uid}:b`]);
    const id = await propose(contributor, 'approvers/atlas/meanings', synonyms);
    await store.patch(`varieties/${uid}`, { permitsSynonymy: false });
    await expect(propose(contributor, 'approvers/atlas/meanings', synonyms)).rejects.toMatchObject({
      code: 'synonymy-forbidden',
    });
    await expect(accept(id)).rejects.toMatchObject({ code: 'synonymy-forbidden' });

    const leaver = await store.user('leaver');
    const theirs = await propose(leaver, 'approvers/atlas/meanings', meaning(['eng:late']));
    await store.patch('users/leaver', { approved: false });
    await expect(accept(theirs)).rejects.toMatchObject({ code: 'not-approved' });
  });

  it('needs a second person for every change to an approver that is set so', async () => {
    const { revision } = await editor.import('careful', [['eng:yes', 'ron:da']]);
    await editor.patch('approvers/careful', { needsReview: true });
    for (const attempt of [
      () => editor.add('careful', ['eng:no']),
      () => store.add('careful', ['eng:no']),
      () => editor.import('careful', [['eng:no']], { add: true }),
      () => editor.post(`revisions/${revision}/revert`),
      () => editor.post('approvers/careful/withdraw'),
      () => editor.patch('approvers/careful', { quality: 9 }),
      () => editor.patch('approvers/careful', { needsReview: false }),
    ]) {
      await expect(attempt()).rejects.toMatchObject({ code: 'review-required' });
    }
    const { proposal } = await editor.patch('approvers/careful', { quality: 9 }, { propose: true });
    await expect(accept(proposal)).rejects.toMatchObject({ code: 'second-person-required' });
    await accept(proposal, store);
    expect(await store.translate('eng:yes')).toMatchObject([{ score: 9 }]);

    await accept(await propose(editor, `revisions/${revision}/revert`), store);
    expect(await store.texts('eng:yes')).toEqual([]);
    expect(await store.patch('approvers/careful', { needsReview: false })).toMatchObject({
      revision: expect.any(Number),
    });
  });
});
