import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { word } from '../support/client.js';
import { lexledger } from '../support/processes.js';
import { itWithSharedData } from '../support/shared-data.js';
import { useStore } from '../support/store.js';

// Each reader's own tests hold its entries against the manifest. These follow the same files into a store.

const store = useStore('PostgreSQL', { shared: true });
const WRITERS = ['cldf', 'csv', 'jsonl', 'lift', 'panlex', 'tei'];

async function exportAndImport(approver, format, into = approver) {
  const { bytes } = await store.request('GET', 'export', { query: { approver, format } });
  return store.import(into, bytes, { name: 'upload' });
}

describe('a real dictionary imports, and changes nothing when imported again', () => {
  for (const [sample, expected, ...flags] of [
    ['freedict-tei/kur-eng.tei', { meanings: 5170 }], // 5,208 senses, of which 5,170 differ.
    ['freedict-tei/kur-tur.tei', { meanings: 24_375 }], // 24,377, of which two repeat.
    ['freedict-tei/tur-eng.tei', { meanings: 1091, denotations: 1091 + 1614 }],
    ['freedict-tei/swh-eng.tei', { meanings: 2828 }],
    ['freedict-tei/san-deu.tei', { meanings: 113 }],
    ['omw-tab/wn-data-dan.tab', { meanings: 4476, denotations: 5859 }],
    ['omw-tab/wn-data-nob.tab', { meanings: 4455, denotations: 5586 }],
    ['omw-tab/wn-data-swe.tab', { meanings: 6796, denotations: 6904 }],
    ['omw-tab/wn-data-heb.tab', { definitions: 6609 }],
    ['wn-lmf/abui-abwn.xml', { meanings: 1475, denotations: 3606 }],
    ['wn-lmf/gwa-example.xml', { meanings: 4, definitions: 3 }],
    ['wn-lmf/mini-lmf-1.0.xml', { meanings: 8, denotations: 16 }], // Of 12 synsets, four share an ILI with another.
    ['lift/Sena.lift', { meanings: 1717 + 8 }],
    ['lift/apalai.lift', { meanings: 137 }],
    ['lift/biatah.lift', { meanings: 2830 + 2 }], // Two entries have no sense.
    ['sfm/daakaka.sfm', { meanings: 2229 }, '--varieties', 'bpa,bis'], // As many as its CLDF edition has senses.
    ['sfm/teanu.sfm', { meanings: 2792 }, '--varieties', 'tkw,eng'],
    ['sfm/kalamang.sfm', { meanings: 3163 + 696 }, '--varieties', 'kgv,pmy'], // 696 records have no \sn.
    ['cldf/allenbai', { meanings: 499 }],
    ['cldf/daakaka/cldf-metadata.json', { meanings: 2229 }],
    ['kaikki/en-en.jsonl', { meanings: 29 }],
    ['kaikki/de-de.jsonl', { meanings: 90 - 12 }], // Twelve senses are inflected forms.
    ['kaikki/ja-en.jsonl', { meanings: 28 }],
    ['spreadsheet/bai-long.tsv', { meanings: 500, denotations: 4500 - 7 + 500 }, '--varieties', 'bca'], // Seven gaps; 500 glosses.
  ]) {
    itWithSharedData(sample, sample, async (path) => {
      const run = () => store.json('import', path, '--approver', sample, ...flags);
      expect((await run()).asserted).toMatchObject(expected);
      expect((await run()).revision).toBeNull();
    });
  }
});

itWithSharedData('imports the Swadesh archive whole', 'panlex-swadesh/panlex_swadesh.zip', async (path) => {
  const { asserted } = await store.json('import', path, '--approver', 'swadesh');
  expect(asserted).toMatchObject({ meanings: 110 + 207, denotations: 330_471 + 234_017 });
  expect(await store.texts('eng:water', 'Romanian')).toContain('apă');
});

itWithSharedData(
  'explains the layouts that it reads to a table in another',
  'spreadsheet/aslian-wide.tsv',
  async (path) => {
    expect(await store.cli('import', path, '--approver', 'aslian')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Wide: .*Long: /),
    });
  },
);

it.each(WRITERS)('changes nothing by exporting as %s and importing again, and makes an equal copy', async (format) => {
  await store.request('POST', 'varieties', { body: { uid: 'cmn-903', label: 'pīnyīn, without tones' } });
  await store.import('awkward', [
    {
      identifier: '=1+1',
      denotations: [
        {
          ...word('eng:pig'),
          wordClasses: ['noun', 'verb'],
          metadata: [{ variable: 'prag', value: 'vulg.; "rude" <b>' }],
        },
        ...['eng:ex', 'eng:-ing', 'eng:a, b; c|d', 'cmn-903:zhu', 'arb:خنزير'].map(word),
      ],
      definitions: [word('fra:@agent & policier')],
      domains: [word('eng:law')],
    },
    ['eng:mn'],
    { denotations: [], definitions: [word('ron:fără cuvânt')] },
  ]);
  expect(await exportAndImport('awkward', format)).toMatchObject({ revision: null });
  await exportAndImport('awkward', format, `copy as ${format}`);
  expect(await store.export(`copy as ${format}`)).toBe(await store.export('awkward'));
});

it('reads gzip from standard input, and a column by the user’s own map', async () => {
  const input = gzipSync('Word;Meaning\nbarză;stork\n');
  const words = [
    'import',
    '-',
    '--approver',
    'piped',
    '--map',
    'Word=ron',
    '--map',
    '2=eng',
    '--data',
    store.folder.path,
  ];
  expect(await lexledger(words, { input })).toMatchObject({ status: 0 });
  expect(await store.texts('ron:barză', 'eng')).toEqual(['stork']);
});

it('takes a new approver’s title, author and licence from its file, without the e-mail address', async () => {
  await store.post('approvers', { label: 'described', title: 'Birds', author: 'The survey', rightsClaim: 'CC BY 4.0' });
  await store.import('described', [['ron:cuc', 'eng:cuckoo']]);
  const tei = (await store.export('described', { format: 'tei' })).replace(
    'The survey',
    'The survey (survey@example.org)',
  );
  await store.import('from tei', tei, { name: 'birds.tei' });
  expect(await store.get('approvers/from tei')).toMatchObject({
    title: 'Birds',
    author: 'The survey',
    license: 'cc',
    varieties: ['eng-000', 'ron-000'],
  });
});

it('exports across approvers by variety and licence, crediting each', async () => {
  for (const [label, license, text] of [
    ['open', 'mi', 'ona'],
    ['free', 'pl', 'telo'],
    ['closed', 'co', 'kili'],
  ]) {
    await store.post('approvers', { label, license });
    await store.import(label, [[`tok:${text}`, 'eng:something'], ['eng:nothing in Toki Pona']]);
  }
  await store.json('export', '--varieties', 'tok', '--licenses', 'mi,pl', '--format', 'tei', '-o', 'selection.tei');
  const tei = readFileSync(`${store.folder.path}/selection.tei`, 'utf8');
  expect([...tei.matchAll(/<orth[^>]*>([^<]*)/g)].map(([, text]) => text)).toEqual(['ona', 'telo']);
  expect(tei).toContain('open: MIT License; free: PanLex Use Permission');
  expect(tei).not.toMatch(/something|nothing|closed/);
});

it('adds the doculects of a proposed file only when it is accepted, and not if their numbers were taken', async () => {
  await store.post('approvers', { label: 'dialects' });
  const propose = (village) =>
    store.import('dialects', `Language,Concept,Form\n${village},dog,câne\n`, {
      varieties: 'rup',
      propose: true,
      add: true,
    });
  const [first, second] = [await propose('Upper village'), await propose('Lower village')];
  await expect(store.get('varieties/rup-001')).rejects.toMatchObject({ code: 'unknown-variety' });
  await store.post(`proposals/${first.proposal}/accept`);
  expect(await store.get('varieties/rup-001')).toMatchObject({ label: 'Upper village' });
  const refusal = await store.post(`proposals/${second.proposal}/accept`).catch((error) => error);
  expect(refusal.problems[0].message).toBe('rup-001 was to be "Lower village", but is now "Upper village".');
});
