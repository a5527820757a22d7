import { useStore } from '../support/store.js';

const store = useStore('PostgreSQL', { shared: true });

it('refuses a write without a token, or with an unknown one', async () => {
  const write = (token) => store.as(token).request('POST', 'approvers/a/imports', { file: 'eng,ron\ndog,câine' });
  expect(await write(undefined)).toMatchObject({ status: 401, body: { code: 'token-required' } });
  expect(await write('lxl_guess')).toMatchObject({ status: 401, body: { code: 'invalid-token' } });
  expect(await store.revision()).toBe(0);
});

it.each([
  ['translations?text=dog', 400, 'invalid-request'],
  ['translations?text=dog&from=eng&form=ron', 400, 'invalid-request'],
  ['translations?text=%00&from=eng', 400, 'invalid-request'],
  ['translations?text=dog&from=eng&after=nonsense', 400, 'invalid-page'],
  ['translations?text=dog&from=Klingonese', 422, 'unknown-variety'],
  ['stats?minRevision=99', 404, 'unknown-revision'],
  ['export?approver=nobody&format=csv', 404, 'unknown-approver'],
  ['approvers/%E0%A4', 400, 'invalid-request'],
  ['nothing-here', 404, 'unknown-route'],
])('answers %s with a %d problem, %s', async (path, status, code) => {
  const { headers, body } = await store.request('GET', path);
  expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(body).toMatchObject({ status, code });
});

it('describes itself in OpenAPI, with no reference that leads nowhere', async () => {
  const document = await store.get('openapi.json');
  const { parameters } = document.paths['/api/v1/translations'].get;
  expect(parameters).toContainEqual(expect.objectContaining({ name: 'from', in: 'query', required: true }));
  const referred = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(([, path]) => path);
  const defined = Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`);
  expect(referred).toContain('#/components/schemas/Translation');
  expect(referred.filter((path) => !defined.includes(path))).toEqual([]);
});

it('serves a page for browsing the API, and its scripts', async () => {
  const page = await store.get('docs');
  const scripts = [...page.matchAll(/<script src=["']([^"']+)/g)].map(
    ([, path]) => new URL(path, `${store.url}/api/v1/docs`),
  );
  expect(scripts.length).toBeGreaterThan(0);
  for (const { origin, pathname } of scripts) {
    expect([origin, (await store.request('GET', pathname)).status]).toEqual([store.url, 200]);
  }
});
