import { buffer } from 'node:stream/consumers';
import { packFolder } from '#formats';
import { meaning, word } from '../support/client.js';
import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

// `pending` is an editor of everything here, but not approved. `outsider` edits another approver and variety.
const ROLES = ['stranger', 'pending', 'outsider', 'editor', 'root'];
const ANYONE = ROLES;
const SIGNED_IN = ['pending', 'outsider', 'editor', 'root'];
const APPROVED = ['outsider', 'editor', 'root'];
const EDITORS = ['editor', 'root'];
/** Routes about a user are aimed at `editor`. */
const SELF = ['editor', 'root'];
const SUPERUSER = ['root'];

const clients = {};
let serial = 0;
const fresh = (prefix) => `${prefix}${++serial}`;
const freshMeaning = () => store.add('atlas', [`eng:${fresh('word')}`, 'ron:cuvânt']);
const freshToken = (alias) => store.post(`users/${alias}/tokens`, { name: 'spare' });
const PASSWORD = 'correct horse battery';

async function signIn(role) {
  clients[role] = store.as((await freshToken(role)).token);
}

async function proposalBy(role) {
  return (await clients[role].post('approvers/atlas/meanings', meaning([`eng:${fresh('idea')}`]), { propose: true }))
    .proposal;
}

async function freshEditorOf(path) {
  const alias = fresh('user');
  await store.post('users', { alias });
  if (path) await store.send('PUT', `${path}/editors/${alias}`);
  return alias;
}

const MODEL = { exponent: 'casă', forms: {} };
const newLexeme = () => ({ variety: 'ron', form: fresh('w'), models: [{ type: 'T', number: '1' }] });
const freshLexeme = async () => (await store.post('approvers/atlas/lexemes', newLexeme())).lexeme;

async function freshType() {
  const type = fresh('Y');
  await store.send('PUT', `varieties/ron/model-types/${type}`, { body: {} });
  return { type };
}

const freshScript = () => ({ source: `class ${fresh('Word')}` });

const pictured = { variety: 'ron-000', text: 'cal' };
const freshPng = () =>
  Buffer.from(
    `89504e470d0a1a0a0000000d494844520000000900000009${(++serial).toString(16).padStart(8, '0')}49454e44ae426082`,
    'hex',
  );
const TAG = { label: 'cal', lexeme: pictured, labelAt: { x: 0, y: 0 }, target: { x: 1, y: 1 } };

async function pictureUpload() {
  if ((await store.all('lexemes', pictured)).length === 0)
    await store.post('approvers/atlas/lexemes', {
      variety: 'ron-000',
      form: 'cal',
      models: [{ type: 'T', number: '1' }],
    });
  return { file: freshPng(), query: pictured };
}

async function freshPicture() {
  const { sha256: hash } = await store.send('POST', 'approvers/atlas/pictures', await pictureUpload());
  await store.post(`approvers/atlas/pictures/${hash}/tags`, TAG);
  return { hash };
}

async function profileUpload() {
  return {
    name: fresh('suite'),
    query: { approver: 'atlas' },
    file: await buffer(await packFolder('examples/profile')),
  };
}

async function freshProfile() {
  const { name, ...upload } = await profileUpload();
  await store.send('PUT', `profiles/${name}`, upload);
  return { name };
}

const TREEBANK = '1\tcâine\tcâine\tNOUN\t_\t_\t0\troot\t_\t_\n\n';
const textUpload = () => ({ name: fresh('text'), query: { approver: 'atlas', variety: 'ron' }, file: 'Un câine.' });
const newStatement = () => ({ kind: 'list', name: fresh('list'), query: { approver: 'atlas' }, body: { text: 'un' } });

async function freshText() {
  const { name, ...upload } = textUpload();
  await store.send('PUT', `texts/${name}`, upload);
  return { name };
}

async function freshStatement() {
  const { body, ...statement } = newStatement();
  await store.send('PUT', `varieties/ron/statements/list/${statement.name}`, { ...statement, body });
  return statement;
}

/** For each write route: who may use it, and a request that would succeed for them. */
const TABLE = {
  'POST users': [SUPERUSER, () => ({ body: { alias: fresh('user') } })],
  'PATCH users/{alias}': [SELF, () => ({ body: { name: fresh('Name ') } })],
  'POST languages': [SUPERUSER, () => ({ body: { code: 'zzy', name: 'Test language' } })],
  'POST session': [ANYONE, () => ({ body: { alias: 'outsider', password: PASSWORD } })],
  'POST browser-session': [
    ANYONE,
    () => ({ body: { alias: 'outsider', password: PASSWORD }, headers: { 'x-requested-with': 'test' } }),
  ],
  'POST users/{alias}/sign-in-links': [SELF, () => ({})],
  'DELETE session': [SIGNED_IN, () => ({})],
  'PUT users/{alias}/password': [SELF, () => ({ body: { password: PASSWORD } })],
  'PUT users/{alias}/email': [SELF, () => ({ body: { email: 'editor@example.org' } })],
  'POST users/{alias}/tokens': [SELF, () => ({ body: { name: 'script' } })],
  'DELETE users/{alias}/tokens/{id}': [SELF, async () => ({ id: (await freshToken('editor')).id })],
  'DELETE users/{alias}/account': [SELF, () => ({})],

  'POST approvers': [APPROVED, () => ({ body: { label: fresh('source') } })],
  'PATCH approvers/{label}': [EDITORS, () => ({ body: { title: fresh('Title ') } })],
  'PUT approvers/{label}/email': [EDITORS, () => ({ body: { email: 'rights@example.org' } })],
  'PUT approvers/{label}/editors/{alias}': [EDITORS, async () => ({ alias: await freshEditorOf() })],
  'DELETE approvers/{label}/editors/{alias}': [
    EDITORS,
    async () => ({ alias: await freshEditorOf('approvers/atlas') }),
  ],
  'POST varieties': [APPROVED, () => ({ body: { uid: 'deu' } })],
  'PATCH varieties/{variety}': [EDITORS, () => ({ body: { label: fresh('Romanian ') } })],
  'PUT varieties/{variety}/editors/{alias}': [EDITORS, async () => ({ alias: await freshEditorOf() })],
  'DELETE varieties/{variety}/editors/{alias}': [
    EDITORS,
    async () => ({ alias: await freshEditorOf('varieties/ron') }),
  ],

  'POST approvers/{label}/imports': [EDITORS, () => ({ file: `eng,ron\n${fresh('w')},x`, query: { add: true } })],
  'POST inspections': [APPROVED, () => ({ file: 'eng,ron\ndog,câine' })],
  'POST approvers/{label}/meanings': [EDITORS, () => ({ body: meaning(['eng:dog']) })],
  'POST approvers/{label}/edits': [
    EDITORS,
    () => ({ body: { edits: [{ action: 'assertMeaning', content: meaning(['eng:cat']) }] } }),
  ],
  'PUT meanings/{id}': [EDITORS, async () => ({ id: await freshMeaning(), body: meaning(['eng:fox']) })],
  'DELETE meanings/{id}': [EDITORS, async () => ({ id: await freshMeaning() })],
  'POST meanings/{id}/assertions': [
    EDITORS,
    async () => ({ id: await freshMeaning(), body: { kind: 'denotation', ...word('mlt:kelma') } }),
  ],
  'POST meanings/{id}/retractions': [
    EDITORS,
    async () => ({ id: await freshMeaning(), body: { kind: 'denotation', ...word('ron:cuvânt') } }),
  ],

  'POST revisions/{revision}/revert': [
    EDITORS,
    async () => ({ revision: (await freshMeaning(), await store.revision()) }),
  ],
  'POST approvers/{label}/restore': [
    EDITORS,
    async () => ({ body: { to: (await freshMeaning(), (await store.revision()) - 1) } }),
  ],
  'POST approvers/{label}/withdraw': [EDITORS, () => freshMeaning().then(() => ({}))],

  'POST proposals/{id}/comments': [
    APPROVED,
    async () => ({ id: await proposalBy('outsider'), body: { text: 'Why?' } }),
  ],
  'POST proposals/{id}/accept': [EDITORS, async () => ({ id: await proposalBy('outsider') })],
  'POST proposals/{id}/reject': [EDITORS, async () => ({ id: await proposalBy('outsider'), body: { reason: 'No' } })],
  'POST proposals/{id}/withdraw': [['outsider'], async () => ({ id: await proposalBy('outsider') })],

  'PUT varieties/{variety}/model-types/{type}': [EDITORS, () => ({ type: fresh('Y'), body: {} })],
  'DELETE varieties/{variety}/model-types/{type}': [EDITORS, freshType],
  'PUT varieties/{variety}/models/{type}/{number}': [
    EDITORS,
    async () => ({ ...(await freshType()), number: '1', body: MODEL }),
  ],
  'DELETE varieties/{variety}/models/{type}/{number}': [
    EDITORS,
    async () => {
      const { type } = await freshType();
      await store.send('PUT', `varieties/ron/models/${type}/1`, { body: MODEL });
      return { type, number: '1' };
    },
  ],
  'POST varieties/{variety}/grammar': [EDITORS, () => ({ body: { types: [{ code: fresh('Y') }] } })],
  'POST varieties/{variety}/grammar/preview': [SIGNED_IN, () => ({ body: {} })],
  'POST approvers/{label}/dexonline-imports': [
    EDITORS,
    () => ({ file: 'CREATE TABLE Lexeme (id int);', query: { dryRun: true } }),
  ],
  'POST analyses': [ANYONE, () => ({ query: { variety: 'ron' }, body: { words: ['carte'] } })],
  'POST inflections': [
    ANYONE,
    () =>
      store
        .send('POST', 'approvers/other/inflection-tables', { query: { variety: 'mlt' }, file: 'kelb\tklieb\tN;PL\n' })
        .then(() => ({ query: { variety: 'mlt' }, file: 'kelb\tN;PL\n' })),
  ],
  'POST approvers/{label}/inflection-tables': [
    EDITORS,
    () => ({ query: { variety: 'ron', add: true }, file: `${fresh('cas')}\tcase\tN;PL\n` }),
  ],
  'POST odl-checks': [SIGNED_IN, () => ({ body: freshScript() })],
  'PUT varieties/{variety}/odl': [EDITORS, () => ({ body: freshScript() })],
  'DELETE varieties/{variety}/odl': [
    EDITORS,
    () => store.send('PUT', 'varieties/ron/odl', { body: freshScript() }).then(() => ({})),
  ],
  'POST model-trials': [SIGNED_IN, () => ({ body: MODEL })],
  'POST approvers/{label}/lexemes': [EDITORS, () => ({ body: newLexeme() })],
  'PATCH lexemes/{id}': [EDITORS, async () => ({ id: await freshLexeme(), body: { comment: 'Check' } })],
  'DELETE lexemes/{id}': [EDITORS, async () => ({ id: await freshLexeme() })],
  'PUT approvers/{label}/abbreviations': [
    EDITORS,
    () => ({ body: { abbreviations: [{ short: 'vb.', expansion: fresh('verb') }] } }),
  ],
  'POST approvers/{label}/pictures': [EDITORS, pictureUpload],
  'PATCH approvers/{label}/pictures/{hash}': [
    EDITORS,
    async () => ({ ...(await freshPicture()), body: { revised: true } }),
  ],
  'DELETE approvers/{label}/pictures/{hash}': [EDITORS, freshPicture],
  'POST approvers/{label}/pictures/{hash}/tags': [
    EDITORS,
    async () => ({ ...(await freshPicture()), body: { ...TAG, label: 'coamă' } }),
  ],
  'DELETE approvers/{label}/pictures/{hash}/tags': [
    EDITORS,
    async () => ({ ...(await freshPicture()), query: { label: 'cal' } }),
  ],

  'PUT profiles/{name}': [EDITORS, profileUpload],
  'DELETE profiles/{name}': [EDITORS, freshProfile],

  // The label is taken, so that WordNet is not loaded.
  'POST text-setups': [
    APPROVED,
    () => store.import('taken-words', [['eng:dog']]).then(() => ({ query: { prefix: 'taken' }, status: 409 })),
  ],
  'POST text-analyses': [ANYONE, () => ({ body: { text: 'Un câine.', variety: 'ron' } })],
  'POST text-taggings': [ANYONE, () => ({ query: { variety: 'ron' }, file: TREEBANK })],
  'POST text-trainings': [
    EDITORS,
    () => ({ query: { variety: 'ron', approver: 'atlas', dryRun: true }, file: TREEBANK }),
  ],
  'PUT texts/{name}': [EDITORS, textUpload],
  'POST texts/{name}/encodings': [EDITORS, freshText],
  'DELETE texts/{name}': [EDITORS, freshText],
  'POST varieties/{variety}/statements': [
    EDITORS,
    () => ({ query: { approver: 'atlas' }, file: `list ${fresh('list')}: un` }),
  ],
  'PUT varieties/{variety}/statements/{kind}/{name}': [EDITORS, newStatement],
  'DELETE varieties/{variety}/statements/{kind}/{name}': [EDITORS, freshStatement],

  // This store is not empty, so the most that a superuser can get is to be told so.
  'POST restorations': [SUPERUSER, async () => ({ file: (await store.request('GET', 'backup')).bytes, status: 409 })],
  'POST translations': [ANYONE, () => ({ query: { from: 'eng' }, body: { texts: ['dog'] } })],
  // The name is PostgreSQL's own, so that no role outlasts the test.
  'POST reporting-roles': [SUPERUSER, () => ({ body: { name: 'pg_monitor' }, status: 409 })],
  'POST rebuilds': [SUPERUSER, () => ({})],
  'DELETE jobs/{id}': [
    SELF,
    async () => {
      const options = { query: { approver: 'atlas' }, headers: { prefer: 'respond-async' } };
      return { id: (await clients.editor.send('POST', 'rebuilds', options)).id };
    },
  ],
};

beforeAll(async () => {
  clients.stranger = store.as(undefined);
  for (const role of SIGNED_IN) {
    clients[role] = await store.user(role, { approved: role !== 'pending', superuser: role === 'root' });
  }
  await store.send('PUT', 'users/outsider/password', { body: { password: PASSWORD } });
  await clients.editor.import('atlas', [['ron:câine']]);
  await clients.outsider.import('other', [['mlt:kelb']]);
  for (const path of ['approvers/atlas', 'varieties/ron']) await clients.editor.send('PUT', `${path}/editors/pending`);
});

it('has a row for every write route', async () => {
  const { paths } = await store.get('openapi.json');
  const routes = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path.replace('/api/v1/', '')}`),
  );
  expect(Object.keys(TABLE).sort()).toEqual(routes.filter((route) => !route.startsWith('GET ')).sort());
});

it.each(Object.keys(TABLE))('%s', async (route) => {
  const [allowed, prepare] = TABLE[route];
  const [method, template] = route.split(' ');
  for (const role of ROLES) {
    const request = { label: 'atlas', variety: 'ron-000', alias: 'editor', ...(await prepare(role)) };
    const before = await store.revision();
    const path = template.replace(/\{(\w+)\}/g, (_, name) => request[name]);
    const { status } = await clients[role].request(method, path, request);
    if (allowed.includes(role))
      expect([role, status < 300 ? 'done' : status]).toEqual([role, request.status ?? 'done']);
    else {
      // Another user's job is not even admitted to exist.
      const refusal = role === 'stranger' ? 401 : template.startsWith('jobs') ? 404 : 403;
      expect([role, status, await store.revision()]).toEqual([role, refusal, before]);
    }
    if (/session|account/.test(route)) for (const each of SIGNED_IN) await signIn(each);
  }
});

it('lets any approved user propose, and only a superuser make a backup', async () => {
  await expect(proposalBy('stranger')).rejects.toMatchObject({ status: 401 });
  await expect(proposalBy('pending')).rejects.toMatchObject({ code: 'not-approved' });
  const statuses = await Promise.all(ROLES.map(async (role) => (await clients[role].request('GET', 'backup')).status));
  expect(statuses).toEqual([401, 403, 403, 403, 200]);
});

it('lets nobody but a superuser raise a user’s rights, and nobody lower the owner’s', async () => {
  await expect(clients.editor.patch('users/editor', { superuser: true })).rejects.toMatchObject({ status: 403 });
  await expect(clients.root.patch('users/owner', { approved: false })).rejects.toMatchObject({ status: 409 });
});

it('keeps an unapproved superuser from writing, and from other users’ accounts', async () => {
  const suspended = await store.user('suspended', { approved: false, superuser: true });
  await expect(suspended.add('atlas', ['eng:no'])).rejects.toMatchObject({ code: 'not-approved' });
  await expect(suspended.post('users/editor/tokens', { name: 'x' })).rejects.toMatchObject({ code: 'not-approved' });
});

it('keeps an editor from reaching another approver’s meaning through their own', async () => {
  const edits = [{ action: 'retractMeaning', meaning: await freshMeaning() }];
  await expect(clients.outsider.post('approvers/other/edits', { edits })).rejects.toMatchObject({
    code: 'foreign-meaning',
  });
});
