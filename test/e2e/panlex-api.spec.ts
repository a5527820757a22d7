import { promisify } from 'node:util';
import pg from 'pg';
import { word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true, settings: { LEXLEDGER_TRUSTED_PROXIES: '127.0.0.1' } });
const NUMBERS = 2100;

const post = (path, body = {}) => store.as(undefined).request('POST', `/v2${path}`, { body });

async function ask(path, body = {}) {
  const answer = await post(path, body);
  if (answer.status !== 200) throw new Error(`${answer.status} ${JSON.stringify(answer.body)}`);
  return answer.body;
}

const rows = async (path, body = {}) => (await ask(path, body)).result;
const column = async (name, path, body) => (await rows(path, body)).map((row) => row[name]);
const texts = async (body) => (await column('txt', '/expr', body)).sort();
const labels = (body) => column('label', '/source', { sort: 'label', ...body });
const sourceId = async (label) => (await ask(`/source/${label}`)).source.id;
const langvarId = async (uid) => (await ask(`/langvar/${uid}`)).langvar.id;

async function exprId(expression) {
  const { variety, text } = word(expression);
  return (await ask(`/expr/${variety}/${encodeURIComponent(text)}`)).expr.id;
}

async function source(label, record, meanings) {
  await store.post('approvers', { label, ...record });
  await store.import(label, meanings);
}

beforeAll(async () => {
  // The worked example of PanLex's scores: câine is S, dog and chien are X and Y, and kelb is T.
  await source('a', { quality: 4, year: 1990, license: 'cc', varieties: ['ron-000'] }, [
    ['ron:câine', 'eng:dog'],
    ['ron:câine', 'fra:chien'],
  ]);
  await source('b', { quality: 9, year: 2004 }, [['eng:dog', 'mlt:kelb']]);
  await source('c', { quality: 5 }, [['fra:chien', 'mlt:kelb']]);
  await source('first-edition', { quality: 3, group: 7 }, [['deu:Katze', 'ita:gatto', 'ita:micio']]);
  await source('second-edition', { quality: 6, group: 7 }, [
    ['deu:Katze', 'ita:gatto'],
    ['ita:gatto', 'spa:gato'],
  ]);
  await source('other', { quality: 2 }, [
    ['deu:Katze', 'ita:gatto'],
    ['ita:micio', 'ita:micino'],
  ]);
  await source('notes', {}, [
    {
      identifier: '17',
      domains: [word('eng:printing')],
      definitions: [word('eng:Bound pages, to be read.')],
      denotations: [
        {
          ...word('ron:cărți'),
          wordClasses: ['noun', 'misc'],
          metadata: [
            { variable: 'gram', value: 'plural' },
            { variable: 'Speaker', value: 'M' },
          ],
        },
        word('eng:books/volumes'),
      ],
    },
    { denotations: [{ ...word('ron:re-'), wordClasses: ['affx'] }, word('eng:again')] },
  ]);
  const numbers = Array.from({ length: NUMBERS }, (_, number) => [`fin:luku ${number}`, `est:arv ${number}`]);
  await source('numbers', {}, numbers);
});

describe('the npm client', () => {
  let query, queryAll;

  beforeAll(async () => {
    // Its default is a public host, and it reads this as it loads.
    expect(new URL(store.url).hostname).toBe('127.0.0.1');
    process.env.PANLEX_API = `${store.url}/v2`;
    process.env.NO_PROXY = '*';
    const { default: panlex } = await import('panlex');
    expect(panlex.endpoint).toBe(`${store.url}/v2`);
    panlex.limit = false;
    [query, queryAll] = [promisify(panlex.query), promisify(panlex.queryAll)];
  });

  it('translates', async () => {
    const { result } = await query('/expr', { uid: 'ron-000', txt: 'câine' });
    expect(await query('/expr', { trans_expr: result[0].id, uid: 'eng-000', include: 'trans_quality' })).toEqual({
      resultType: 'expr',
      resultNum: 1,
      resultMax: 2000,
      result: [
        {
          id: await exprId('eng:dog'),
          langvar: await langvarId('eng-000'),
          txt: 'dog',
          txt_degr: 'dog',
          trans_expr: result[0].id,
          trans_quality: 4,
        },
      ],
    });
  });

  it.each(['offset', 'after'])('pages through a whole dictionary by %s', async (method) => {
    const body = { trans_uid: 'fin-000', uid: 'est-000', include: 'trans_txt', sort: ['txt desc', 'id'] };
    const { result } = await queryAll('/expr', body, method);
    const expected = Array.from({ length: NUMBERS }, (_, number) => `arv ${number} = luku ${number}`);
    expect(result.map(({ txt, trans_txt }) => `${txt} = ${trans_txt}`)).toEqual(expected.sort().reverse());
  });

  it('hears of a refusal', async () => {
    await expect(queryAll('/expr', {}, 'offset')).rejects.toMatchObject({ message: expect.stringContaining('409') });
  });
});

describe('translation', () => {
  const inferred = { trans_txt: 'câine', uid: 'mlt-000', trans_distance: 2 };
  const scores = (body) => column('trans_quality', '/expr', { include: 'trans_quality', ...body });

  it('gives the worked scores', async () => {
    expect(await scores(inferred)).toEqual([10]);
    expect(await scores({ ...inferred, trans_quality_algo: 'arithmetic' })).toEqual([18]);
    expect(await scores({ ...inferred, trans_distance: '1' })).toEqual([]);
  });

  it.each([
    ['geometric', 10],
    ['arithmetic', 18],
  ])('agrees with our own API on the %s score', async (scoring, worked) => {
    const ours = (expression, to) => store.translate(expression, to, { distance: 2, scoring });
    expect(await ours('ron:câine', 'mlt')).toMatchObject([{ text: 'kelb', score: worked }]);
    expect(await scores({ ...inferred, trans_quality_algo: scoring })).toEqual([worked]);

    const amongGroups = { trans_txt: 'Katze', uid: 'ita-000', trans_distance: 2, trans_quality_algo: scoring };
    const theirs = await rows('/expr', { ...amongGroups, include: 'trans_quality' });
    expect(Object.fromEntries(theirs.map(({ txt, trans_quality }) => [txt, trans_quality]))).toEqual(
      Object.fromEntries((await ours('deu:Katze', 'ita')).map(({ text, score }) => [text, score])),
    );
  });

  it('counts a group once, as its best member', async () => {
    const body = { trans_txt_degr: 'KATZE', include: 'trans_quality', sort: 'trans_quality desc' };
    expect(await rows('/expr', body)).toMatchObject([
      { txt: 'gatto', trans_quality: 8 },
      { txt: 'micio', trans_quality: 3 },
    ]);
    expect(await column('expr_score', '/expr', { txt: 'Katze', include: 'expr_score' })).toEqual([8]);
  });

  it('infers only across groups, and between three different expressions', async () => {
    const fromCat = { trans_txt: 'Katze', trans_distance: 2 };
    expect(await scores({ ...fromCat, uid: 'spa-000' })).toEqual([Math.round(Math.sqrt(2 * 6))]);
    expect(await texts({ ...fromCat, uid: 'spa-000', trans_grp: 7 })).toEqual([]);
    expect(await texts({ ...fromCat, lang_code: ['ita', 'deu'] })).toEqual(['micino', 'micio']);
    expect(await texts({ ...fromCat, lang_code: 'ita', interm1_expr_diff_langvar: true })).toEqual([]);
  });

  it('filters by pivot, source and quality', async () => {
    expect(await scores({ ...inferred, interm1_expr_uid: 'eng-000' })).toEqual([6]);
    expect(await scores({ ...inferred, interm1_expr_langvar: await langvarId('fra-000') })).toEqual([4]);
    expect(await scores({ ...inferred, interm1_source: await sourceId('c') })).toEqual([4]);
    expect(await scores({ ...inferred, interm1_grp: -(await sourceId('b')) })).toEqual([6]);
    expect(await scores({ ...inferred, trans_source: await sourceId('b') })).toEqual([]);
    expect(await scores({ ...inferred, trans_source_quality_min: 5 })).toEqual([]);
    expect(await scores({ trans_txt: 'kelb', uid: 'ron-000', trans_distance: 2, trans_source_quality_min: 5 })).toEqual(
      [],
    );
    expect(await scores({ ...inferred, trans_quality_min: 10 })).toEqual([10]);
    expect(await scores({ ...inferred, trans_quality_min: 11 })).toEqual([]);
  });

  it('shows paths whose denotations belong to their hops', async () => {
    const [[best, other]] = await column('trans_path', '/expr', { ...inferred, include: 'trans_path' });
    const [[[direct]]] = await column('trans_path', '/expr', { trans_txt: 'câine', txt: 'dog', include: 'trans_path' });
    expect(best[0]).toEqual({ ...direct, expr2: await exprId('eng:dog'), langvar2: await langvarId('eng-000') });
    expect(other[0].expr2).toBe(await exprId('fra:chien'));
    const ends = [
      ['ron:câine', 'eng:dog'],
      ['eng:dog', 'mlt:kelb'],
    ];
    for (const [hop, { meaning, source, denotation1, denotation2 }] of best.entries()) {
      for (const [end, id] of [denotation1, denotation2].entries()) {
        const expr = await exprId(ends[hop][end]);
        expect(await ask(`/denotation/${id}`)).toEqual({ denotation: { id, meaning, source, expr } });
      }
    }
  });

  it('has a row for each input', async () => {
    const body = { trans_txt: ['dog', 'chien'], uid: 'mlt-000' };
    const include = ['trans_txt', 'trans_txt_degr', 'trans_uid', 'trans_langvar'];
    expect(await rows('/expr', { ...body, include, sort: 'trans_txt' })).toMatchObject([
      { txt: 'kelb', trans_txt: 'chien', trans_uid: 'fra-000', trans_langvar: await langvarId('fra-000') },
      { txt: 'kelb', trans_txt_degr: 'dog' },
    ]);
    expect(await ask('/expr/count', body)).toEqual({ count: 2, countType: 'expr' });
  });
});

describe('the types', () => {
  const terms = async (ids) => {
    const found = await rows('/expr', { id: ids, include: 'uid' });
    return ids.map((id) => found.filter((row) => row.id === id).map(({ uid, txt }) => `${uid} ${txt}`)).flat();
  };

  it('finds expressions', async () => {
    expect(await texts({ txt: 'cărți'.normalize('NFD') })).toEqual(['cărți']);
    expect(await texts({ txt_degr: 'CARTI', langvar: await langvarId('ron-000'), mutable: 1 })).toEqual(['cărți']);
    expect(await texts({ uid: 'ron-000', range: ['txt_degr', 'CÂINE', 'carti'] })).toEqual(['câine', 'cărți']);
    expect(await texts({ lang_code: 'eng', range: ['txt', 'b', 'dog'] })).toEqual(['books/volumes', 'dog']);
    expect(await texts({ txt: [] })).toEqual([]);
    expect(await ask('/expr/eng-000/books%2Fvolumes')).toMatchObject({
      langvar: { uid: 'eng-000' },
      expr: { txt_degr: 'booksvolumes' },
    });
  });

  it('describes varieties', async () => {
    const include = ['expr_count', 'denotation_count', 'langvar_char', 'langvar_cldr_char'];
    await store.patch('varieties/ita-000', { approvedCharacters: '[a-z]', label: 'gatto' });
    expect((await ask('/langvar/ita-000', { include })).langvar).toMatchObject({
      lang_code: 'ita',
      var_code: 0,
      mutable: true,
      name_expr: await exprId('ita:gatto'),
      expr_count: 3,
      denotation_count: 7,
      langvar_char: [[97, 122]],
      langvar_cldr_char: expect.arrayContaining([{ range: [97, 122], locale: 'it', category: 'pri' }]),
    });
    const uids = (body) => column('uid', '/langvar', { sort: 'uid', limit: 0, ...body });
    expect(await uids({ name_expr_txt_degr: 'ROMANIAN' })).toEqual(['ron-000']);
    expect(await uids({ name_expr: await exprId('ita:gatto'), name_expr_txt: 'gatto' })).toEqual(['ita-000']);
    expect(await uids({ expr_txt: 'dog' })).toEqual(['eng-000']);
    expect(await uids({ expr_txt_degr: 'caine', lang_code: 'ron' })).toEqual(['ron-000']);
    expect(await uids({ trans_expr: await exprId('eng:dog') })).toEqual(['mlt-000', 'ron-000']);
  });

  it('gives a domain as a class and an identifier as a property', async () => {
    const expr = [await exprId('ron:cărți'), await exprId('eng:books/volumes')];
    const [meaning] = await rows('/meaning', { expr, include: ['definition', 'meaning_class', 'meaning_prop'] });
    expect(meaning).toMatchObject({
      source: await sourceId('notes'),
      expr: expr.toSorted((a, b) => a - b),
      definition: [{ txt: 'Bound pages, to be read.', txt_degr: 'boundpagestoberead' }],
    });
    const [[attribute, identifier]] = meaning.meaning_prop;
    expect(await terms([...meaning.meaning_class[0], attribute])).toEqual([
      'art-300 HasContext',
      'eng-000 printing',
      'art-301 identifier',
    ]);
    expect(identifier).toBe('17');
    expect(await column('id', '/meaning', { meaning_prop: [[attribute, '17']] })).toEqual([meaning.id]);
    expect(await column('id', '/meaning', { meaning_prop: [[attribute, '18']] })).toEqual([]);
    expect(await column('id', '/meaning', { meaning_class: [meaning.meaning_class[0][0], null] })).toEqual([
      meaning.id,
    ]);
    expect(await rows('/meaning', { expr: [...expr, await exprId('eng:dog')] })).toEqual([]);
  });

  it('gives word classes as classes and metadata as properties', async () => {
    const [expr, include] = [await exprId('ron:cărți'), ['denotation_class', 'denotation_prop']];
    const [{ denotation_class, denotation_prop }] = await rows('/denotation', { expr, include });
    expect(await terms(denotation_class.flat())).toEqual(['art-303 PartOfSpeechProperty', 'art-303 Noun']);
    expect(await terms(denotation_prop.map(([attribute]) => attribute))).toEqual([
      'art-303 Speaker',
      'art-303 LinguisticProperty',
    ]);
    expect(await column('expr', '/denotation', { denotation_prop: [denotation_prop[0]] })).toEqual([expr]);
    const affix = [await exprId('art-303:Morpheme'), await exprId('art-303:Affix')];
    expect(await column('expr', '/denotation', { denotation_class: [affix], uid: 'ron-000' })).toEqual([
      await exprId('ron:re-'),
    ]);
    expect(await texts({ langvar: await langvarId('art-301'), txt_degr: 'Identifier' })).toEqual(['identifier']);
    expect(await texts({ txt: 'Noun' })).toEqual([]);
  });

  it('finds definitions by their text or their expressions', async () => {
    const [definition] = await rows('/definition', { txt_degr: 'bound pages to be read', uid: 'eng-000' });
    expect(await ask(`/definition/${definition.id}`)).toEqual({ definition });
    expect(await rows('/definition', { txt_degr: 'bound pages' })).toEqual([]);
    expect(await rows('/definition', { expr_txt_degr: 'carti', include: ['expr_txt', 'expr_uid'] })).toEqual([
      { ...definition, expr: await exprId('ron:cărți'), expr_txt: 'cărți', expr_uid: 'ron-000' },
    ]);
  });

  it('describes approvers as sources', async () => {
    const include = ['langvar', 'langvar_attested', 'meaning_count', 'denotation_count', 'usr'];
    const { source } = await ask('/source/a', { include });
    const langvar = [await langvarId('ron-000')];
    expect(source).toMatchObject({
      license: 'Creative Commons',
      quality: 4,
      langvar,
      meaning_count: 2,
      denotation_count: 4,
      usr: ['owner'],
    });
    expect(source.langvar_attested).toHaveLength(3);
    const expr = [await exprId('eng:dog'), await exprId('fra:chien')];
    expect(await labels({ expr })).toEqual(['a']);
    expect(await labels({ trans_expr: expr })).toEqual([]);
    expect(await labels({ trans_expr: expr[0] })).toEqual(['a', 'b']);
    expect(await labels({ langvar, uid: 'ron-000', usr: 'owner', meaning: true })).toEqual(['a']);
    expect(await labels({ grp: 7 })).toEqual(['first-edition', 'second-edition']);
    expect(await labels({ meaning: false })).toEqual([]);
  });

  it.each(['expr', 'langvar', 'meaning', 'denotation', 'definition', 'source'])(
    'lists, counts and gets %s',
    async (type) => {
      const [first] = await rows(`/${type}`, { limit: 1 });
      expect(await ask(`/${type}/${first.id}`)).toEqual({ [type]: first });
      expect(await ask(`/${type}/count`, { id: [first.id, 2 ** 50] })).toEqual({ count: 1, countType: type });
    },
  );
});

describe('every route', () => {
  it.each(['year', 'year desc'])('pages by %s, though it may be null', async (key) => {
    const sort = [key, 'label desc'];
    const whole = await rows('/source', { sort });
    for (const [index, { year, label }] of whole.entries()) {
      expect(await rows('/source', { sort, after: [year, label] })).toEqual(whole.slice(index + 1));
    }
  });

  it('caps the limit, and sorts at random', async () => {
    expect((await ask('/expr', { limit: 5000 })).resultNum).toBe(2000);
    const sample = () => column('id', '/expr', { sort: 'random', limit: 20 });
    expect(await sample()).not.toEqual(await sample());
  });

  it('takes a query string, and echoes, excludes and indents', async () => {
    const { body, bytes, headers } = await store.request(
      'GET',
      '/v2/expr?txt=dog&txt=kelb&exclude=id&exclude=langvar&echo=1&indent=true&cache=0',
    );
    expect(body.result).toEqual([
      { txt: 'dog', txt_degr: 'dog' },
      { txt: 'kelb', txt_degr: 'kelb' },
    ]);
    expect(body.request).toMatchObject({ url: '/v2/expr', query: { txt: ['dog', 'kelb'] } });
    expect(bytes.toString()).toContain('\n  "result"');
    expect(headers.get('access-control-allow-origin')).toBe('*');
  });

  it.each([undefined, 'text/plain', 'application/x-www-form-urlencoded', 'nonsense'])(
    'reads a body of type %s as JSON',
    async (type) => {
      const [file, headers] = [Buffer.from('{"txt":"dog"}'), type ? { 'content-type': type } : {}];
      const { body } = await store.request('POST', '/v2/expr?txt=kelb', { file, headers });
      expect(body.result).toMatchObject([{ txt: 'dog' }]);
    },
  );

  it('degrades texts', async () => {
    const txt_degr = { '!@#!@#&(*&*(BLÁH!@#*@!#@*(': 'blah', русский: 'русскии', प्रि: 'पृ' };
    expect(await ask('/txt_degr', { txt: Object.keys(txt_degr) })).toEqual({ txt_degr });
  });

  it('falls back until a request finds something or fails', async () => {
    const [exact, degraded] = [{ txt: 'carti' }, { txt_degr: 'carti' }].map((query) => ({ url: '/expr', query }));
    expect(await ask('/fallback', { requests: [exact, degraded, exact] })).toMatchObject({
      requestNum: 1,
      result: [{ txt: 'cărți' }],
    });
    expect(await ask('/fallback', { requests: [exact, exact] })).toMatchObject({ requestNum: 1, result: [] });
    expect(await post('/fallback', { requests: [{ url: '/v2/source/none' }, degraded] })).toMatchObject({
      status: 404,
      body: { code: 'ResourceNotFound', requestNum: 0 },
    });
  });

  it('answers as of a revision', async () => {
    const { revision } = await store.import('passing', [['ron:vremelnic', 'eng:fleeting']]);
    await store.post(`revisions/${revision}/revert`);
    for (const body of [{ txt: 'fleeting' }, { trans_txt: 'vremelnic' }]) {
      expect(await texts({ ...body, asOf: revision - 1 })).toEqual([]);
      expect(await texts({ ...body, asOf: revision })).toEqual(['fleeting']);
      expect(await texts(body)).toEqual([]);
    }
  });

  it('lets any page call it, and stays out of the OpenAPI document', async () => {
    const { status, headers } = await store.as(undefined).request('OPTIONS', '/v2/expr/count');
    expect([status, headers.get('access-control-allow-methods')]).toEqual([204, 'GET, HEAD, POST']);
    expect(Object.keys((await store.get('openapi.json')).paths).filter((path) => path.startsWith('/v2'))).toEqual([]);
  });
});

describe('errors', () => {
  const error = (status, code, words) => ({ status, body: { code, message: expect.stringContaining(words) } });

  it.each([
    ['/expr', { colour: 'red' }, '"colour" is unsupported'],
    ['/expr', { constructor: 1 }, '"constructor" is unsupported'],
    ['/expr', { sql: true }, '"sql" is unsupported'],
    ['/langvar', { script_expr: 1 }, 'keeps no meaning, script or region'],
    ['/source', { include: 'format' }, '"format" is unsupported'],
    ['/expr', { include: 'trans_quality' }, 'needs one of trans_expr'],
    ['/expr', { trans_txt: 'dog', interm1_grp: 1 }, 'needs trans_distance 2'],
    ['/expr', { exclude: 'uid' }, '"uid" is unsupported'],
    ['/expr/count', { limit: 1 }, '"limit" is unsupported'],
    ['/expr/1', { txt: 'dog' }, '"txt" is unsupported'],
    ['/expr', { sort: 'uid' }, 'name it in include'],
    ['/expr', { sort: 'txt, 1' }, 'is unsupported'],
    ['/expr', { txt: 'dog', sort: 'random', offset: 1 }, 'random cannot go'],
    ['/expr', { txt: 'dog', after: [null] }, 'each field of sort'],
    ['/expr', { txt: 'dog', after: 'dog' }, 'after.0: must be a whole number'],
    ['/expr', { txt: 'dog', offset: 250_001 }, 'at most 250000'],
    ['/expr', { limit: 0 }, 'at least 1'],
    ['/expr', { id: Array(10_001).fill(1) }, 'up to 10000 items'],
    ['/expr', { txt: 'a\0' }, 'control character'],
    ['/expr', { asOf: 'soon' }, 'asOf: must be a revision'],
    ['/expr', { asOf: 9999 }, '9999'],
    ['/fallback', { requests: [{ url: '/fallback' }] }, 'cannot hold another'],
    ['/fallback', { requests: Array(11).fill({ url: '/expr' }) }, 'up to 10 items'],
  ])('refuses an argument of %s (%#)', async (path, body, words) => {
    expect(await post(path, body)).toMatchObject(error(409, 'InvalidArgument', words));
  });

  it.each([
    ['/txt_degr', {}, 'txt is required'],
    ['/meaning', { offset: 0 }, 'need a search parameter'],
    ['/expr', { trans_txt: 'dog', trans_distance: 2 }, 'trans_distance 2 needs'],
    ['/expr', { trans_uid: 'eng-000', uid: 'ron-000', trans_distance: 2 }, 'trans_distance 2 needs'],
  ])('misses a parameter of %s (%#)', async (path, body, words) => {
    expect(await post(path, body)).toMatchObject(error(409, 'MissingParameter', words));
  });

  it.each([
    '',
    '/',
    '/count',
    '/expr/index',
    '/norm/expr/1',
    '/source/a/b',
    '/expr/0',
    '/langvar/dog',
    '/expr/eng-000/none',
  ])('does not find /v2%s', async (path) => {
    expect(await post(path)).toMatchObject({ status: 404, body: { code: 'ResourceNotFound' } });
  });

  it('keeps its shape for a bad body, method or token', async () => {
    const send = (file) => store.request('POST', '/v2/expr', { file });
    expect(await send('{"txt":')).toMatchObject(error(400, 'InvalidContent', 'JSON'));
    expect(await send('[]')).toMatchObject(error(400, 'InvalidContent', 'object'));
    expect(await send(' '.repeat(5 * 2 ** 20))).toMatchObject(error(413, 'RequestEntityTooLarge', '4 MiB'));
    expect(await store.request('DELETE', '/v2/expr/1')).toMatchObject(error(405, 'MethodNotAllowed', 'read-only'));
    expect(await store.as('wrong').request('GET', '/v2/expr')).toMatchObject(error(401, 'Unauthorized', 'token'));
  });

  it('limits the requests of an address that is not loopback', async () => {
    const send = () => store.request('GET', '/v2/txt_degr?txt=a', { headers: { 'x-forwarded-for': '192.0.2.1' } });
    for (let count = 0; count < 120; count++) expect((await send()).status).toBe(200);
    const refused = await send();
    expect(refused).toMatchObject(error(429, 'TooManyRequests', '120 requests a minute'));
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect((await post('/txt_degr', { txt: 'a' })).status).toBe(200);
  });

  it('stops a query that takes too long', async () => {
    const blocker = new pg.Client(store.environment.DATABASE_URL);
    await blocker.connect();
    try {
      await blocker.query('begin; lock table read_model.expressions');
      expect(await post('/expr', { txt: 'dog' })).toMatchObject(
        error(409, 'InvalidArgument', 'stopped after 5 seconds'),
      );
    } finally {
      await blocker.end();
    }
  });
});

describe('meanings with thousands of denotations', () => {
  it('infers through every expression that two of them share, and shows the best paths', async () => {
    const shared = Array.from({ length: 3000 }, (_, number) => `lat:verbum ${number}`);
    await source('wide', { quality: 2 }, [['isl:orð', ...shared]]);
    await source('wider', { quality: 8 }, [['dan:ord', ...shared]]);
    const body = { trans_txt: 'orð', txt_degr: 'ord', trans_distance: 2, include: ['trans_quality', 'trans_path'] };
    const [{ trans_quality, trans_path }] = await rows('/expr', body);
    expect([trans_quality, trans_path.length]).toEqual([3000 * 4, 100]);
  });
});
