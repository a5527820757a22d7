import { LOGS_OF_RUN, useStore } from '../support/store.js';

const FIRST_EDITION =
  'identifier,English,Romanian,Maltese\n1,dog|hound,câine,kelb\n2,cat,pisică,qattus\n3,fox,vulpe,volpi\n';
const SECOND_EDITION =
  'identifier,English,Romanian,Maltese\n2,cat,mâță,qattus\n1,dog|hound,câine,kelb\n4,horse,cal,żiemel\n';

describe.each(LOGS_OF_RUN)('on %s', (log) => {
  const store = useStore(log);

  it('imports a dictionary, translates from it, refreshes it, and rebuilds to the same rows', async () => {
    expect(await store.json('stats')).toMatchObject({ revision: 0, approvers: 0, varieties: 0, meanings: 0 });

    const first = await store.file('first.csv', FIRST_EDITION);
    expect(await store.json('import', first, '--approver', 'animals', '--quality', 7)).toMatchObject({
      revision: 1,
      asserted: { meanings: 3, denotations: 10, identifiers: 3 },
      problems: [],
    });
    expect(await store.json('translate', 'câine'.normalize('NFD'), '--from', 'Romanian', '--to', 'mt')).toEqual([
      { text: 'kelb', variety: 'mlt-000', score: 7, approvers: ['animals'] },
    ]);
    expect(await store.json('import', first, '--approver', 'animals')).toMatchObject({ revision: null });

    const second = await store.file('second.csv', SECOND_EDITION);
    await store.json('import', second, '--approver', 'animals', '-m', 'Second edition');
    expect((await store.events(2)).map(({ type, text }) => [type, text].join(' ').trim())).toEqual([
      ...['DenotationRetracted vulpe', 'DenotationRetracted volpi', 'DenotationRetracted fox'],
      ...['IdentifierRetracted 3', 'MeaningRetracted'],
      ...['DenotationRetracted pisică', 'DenotationAsserted mâță'],
      ...['MeaningAsserted', 'IdentifierAsserted 4'],
      ...['DenotationAsserted horse', 'DenotationAsserted żiemel', 'DenotationAsserted cal'],
    ]);
    expect(await store.texts('eng:cat', 'ron')).toEqual(['mâță']);
    expect(await store.texts('eng:fox')).toEqual([]);

    const log = await store.json('log');
    expect(log).toMatchObject([
      { revision: 2, actor: 'owner', message: 'Second edition', approvers: ['animals'] },
      { revision: 1, message: 'Import first.csv' },
    ]);
    expect(await store.json('verify')).toEqual({ ok: true, revision: 2, hash: log[0].hash });

    await store.json('export', '--approver', 'animals', '--format', 'csv', '-o', 'out.csv');
    expect(await store.json('import', 'out.csv', '--approver', 'animals')).toMatchObject({ revision: null });

    const rows = await store.rows();
    await store.sql(`update read_model.assertions set text = 'damaged'`);
    expect(await store.json('rebuild')).toEqual({ revision: 2 });
    expect(await store.rows()).toEqual(rows);
  });

  it('commits a changeset of several appends as one revision, and replays it after the read models are lost', async () => {
    const meanings = Array.from({ length: 400 }, (_, n) => ({
      denotations: [{ variety: 'eng-000', text: `word ${n}` }],
      definitions: [{ variety: 'eng-000', text: `${n} ${'long '.repeat(1200)}` }],
    }));
    expect(await store.import('long', meanings)).toMatchObject({ revision: 1, asserted: { definitions: 400 } });
    const rows = await store.rows();

    await store.server.stop();
    await store.sql('drop schema read_model cascade');
    await store.serve();
    expect(await store.rows()).toEqual(rows);
  });

  it('lets two processes write to one store, each reading what the other wrote', async () => {
    const other = await store.another();
    const results = await Promise.all(
      Array.from({ length: 12 }, (_, n) => [store, other][n % 2].import(`source ${n}`, [['ron:câine', 'mlt:kelb']])),
    );
    expect(results.map(({ revision }) => revision).sort((a, b) => a - b)).toEqual(results.map((_, n) => n + 1));
    expect(await other.translate('ron:câine')).toMatchObject([{ text: 'kelb', score: 60 }]);
    expect(await store.get('stats')).toMatchObject({ approvers: 12, varieties: 2, expressions: 2 });
  });
});
