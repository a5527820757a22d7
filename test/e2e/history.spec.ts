import { word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore();

describe('audit', () => {
  it('filters the log by approver, user, variety and date', async () => {
    const editor = await store.user('editor');
    await store.import('atlas', [['eng:dog', 'ron:câine']]);
    await editor.import('notes', [['eng:dog', 'mlt:kelb']]);
    const revisions = async (...words) => (await store.json('log', ...words)).map(({ revision }) => revision);
    const { time } = await store.get('revisions/2');
    expect(await revisions('--approver', 'atlas')).toEqual([2]);
    expect(await revisions('--user', 'editor')).toEqual([3]);
    expect(await revisions('--variety', 'English')).toEqual([3, 2]);
    expect(await revisions('--since', time, '--variety', 'ro')).toEqual([2]);
    expect(await revisions('--until', time)).toEqual([2, 1]);
    expect(await revisions('--until', '2001-01-01')).toEqual([]);
    expect(await store.all('revisions', { limit: 1 })).toHaveLength(3);
  });

  it('shows and compares revisions in words, a page at a time', async () => {
    await store.import('atlas', 'identifier,eng,ron\n1,dog,cîine\n2,cat,pisică\n3,fox,vulpe\n');
    await store.import('atlas', 'identifier,eng,ron\n1,dog,câine\n2,cat,mâță\n3,fox,vulpe\n', { quality: 8 });
    await store.import('atlas', 'identifier,eng,ron\n1,dog,câine\n2,cat,pisică\n', { force: true });
    expect((await store.cli('diff', 1, 3)).stdout.replace(/meaning \d+/g, 'meaning N').split('\n')).toEqual([
      ...['approver atlas', '  - quality: 5', '  + quality: 8'],
      ...['meaning N of atlas: dog, câine', '  - ron-000  cîine', '  + ron-000  câine'],
      ...[
        'retracted meaning N of atlas: fox, vulpe',
        '  - identifier: 3',
        '  - eng-000  fox',
        '  - ron-000  vulpe',
        '',
      ],
    ]);
    expect((await store.json('diff', 3, 1)).items.at(-1)).toMatchObject({
      retracted: [],
      gist: ['eng:fox', 'ron:vulpe'].map(word),
    });

    const whole = await store.json('show', 1);
    expect(whole.items.map(({ subject }) => subject)).toEqual([
      'approver',
      'variety',
      'variety',
      'meaning',
      'meaning',
      'meaning',
    ]);
    const first = await store.json('show', 1, '--limit', 2);
    const rest = await store.json('show', 1, '--after', first.next);
    expect([...first.items, ...rest.items]).toEqual(whole.items);
    expect(await store.all('differences', { from: 1, to: 3, limit: 1 })).toHaveLength(3);
  });

  it('answers as of a revision or a date', async () => {
    await store.import('atlas', [['eng:dog', 'ron:cîine']]);
    await store.import('atlas', [['eng:dog', 'ron:câine']]);
    const { time } = await store.get('revisions/1');
    const asOf = async (when) =>
      (await store.json('translate', 'dog', '--from', 'en', '--as-of', when)).map(({ text }) => text);
    expect([await asOf(1), await asOf(time), await asOf('2999-01-01'), await asOf('2001-01-01')]).toEqual([
      ['cîine'],
      ['cîine'],
      ['câine'],
      [],
    ]);
    expect(await store.cli('stats', '--as-of', 3)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('newest is 2'),
    });
    expect(await store.cli('stats', '--as-of', '2026-02-30')).toMatchObject({ status: 2 });
  });
});

describe('undo', () => {
  it('keeps a translation that a second approver still asserts', async () => {
    await store.import('freedict', [['ron:câine', 'mlt:kelb']]);
    await store.import('fieldnotes', [['ron:câine', 'mlt:kelb']]);
    expect(await store.json('revert', 1)).toMatchObject({ revision: 3 });
    expect(await store.translate('ron:câine', 'mlt')).toMatchObject([{ text: 'kelb', approvers: ['fieldnotes'] }]);
  });

  it('lists the later changes that stand in the way of a revert, which works once they are undone', async () => {
    await store.import('atlas', [['eng:dog', 'ron:câine']]);
    const [{ id }] = await store.all('meanings');
    await store.post(`meanings/${id}/assertions`, { kind: 'wordClass', ...word('ron:câine'), wordClass: 'noun' });
    const { status, stderr } = await store.cli('revert', 1);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('word class noun of "câine" (ron-000) was asserted in revision 2'),
    ]);
    for (const revision of [2, 1, 4]) await store.json('revert', revision);
    expect(await store.all('meanings')).toMatchObject([{ id, denotations: [{ text: 'dog' }, { wordClasses: [] }] }]);
  });

  it('holds a revert to the rules of today', async () => {
    await store.import('atlas', [['eng:dog', 'eng:hound']]);
    await store.import('atlas', [['eng:dog']]);
    await store.patch('varieties/eng', { permitsSynonymy: false });
    await expect(store.post('revisions/2/revert')).rejects.toMatchObject({ code: 'synonymy-forbidden' });
  });

  it('undoes a change to the registry unless it was changed again, but no registration', async () => {
    await store.post('varieties', { uid: 'ron-001', label: 'First' });
    for (const label of ['Second', 'Third']) await store.patch('varieties/ron-001', { label });
    await expect(store.post('revisions/1/revert')).rejects.toMatchObject({ code: 'nothing-to-revert' });
    await expect(store.post('revisions/2/revert')).rejects.toMatchObject({ problems: [{ code: 'conflict' }] });
    await store.post('revisions/3/revert');
    expect(await store.get('varieties/ron-001')).toMatchObject({ label: 'Second' });
  });

  it('restores an approver to a revision, or withdraws it, and leaves the others and history alone', async () => {
    await store.import(
      'atlas',
      [
        ['eng:dog', 'ron:câine'],
        ['eng:cat', 'ron:pisică'],
      ],
      { quality: 3 },
    );
    const first = await store.export('atlas');
    await store.import('atlas', [['eng:dog', 'mlt:kelb'], ['eng:fox']], { quality: 9, force: true });
    await store.import('notes', [['eng:dog', 'fra:chien']]);

    await store.json('approver', 'restore', 'atlas', 1);
    expect([await store.export('atlas'), (await store.get('approvers/atlas')).quality]).toEqual([first, 3]);
    await store.json('approver', 'withdraw', 'atlas');
    expect([await store.export('atlas'), await store.texts('eng:dog')]).toEqual(['', ['chien']]);
    expect(await store.export('atlas', { asOf: 4 })).toBe(first);
  });
});
