import { MAX_PAGE_SIZE } from '#ledger';
import { useStore } from '../support/store.js';

/** Its lists share one limit, on the assertions of a meaning, which no schema can state. It has a test below. */
const MEANING = '#/components/schemas/MeaningContent';

/** Every schema within one, each with the path that leads to it. */
function* within(document, schema, path) {
  if (typeof schema !== 'object' || schema.$ref === MEANING) return;
  if (schema.$ref) return yield* within(document, document.components.schemas[schema.$ref.split('/').at(-1)], path);
  yield { path, ...schema };
  const { properties = {}, items, additionalProperties, anyOf = [], oneOf = [], allOf = [] } = schema;
  for (const [name, part] of Object.entries(properties)) yield* within(document, part, `${path}.${name}`);
  for (const part of [items, additionalProperties, ...anyOf, ...oneOf, ...allOf]) yield* within(document, part, path);
}

function* requestSchemas(document) {
  for (const [route, operations] of Object.entries(document.paths)) {
    for (const [method, { parameters = [], requestBody }] of Object.entries(operations)) {
      const body = { name: 'body', schema: requestBody?.content['application/json']?.schema };
      for (const { name, schema } of [...parameters, body])
        yield* within(document, schema, `${method} ${route} ${name}`);
    }
  }
}

describe('sizes', () => {
  const store = useStore('PostgreSQL', { shared: true });
  beforeAll(() => store.post('approvers', { label: 'atlas' }));

  it('has a limit on every list, map and page that a request can name', async () => {
    const schemas = [...requestSchemas(await store.get('openapi.json'))];
    const unbounded = (kind, isBounded) => {
      expect(schemas.some(kind)).toBe(true);
      return schemas.filter((schema) => kind(schema) && !isBounded(schema)).map(({ path }) => path);
    };
    expect([
      ...unbounded(
        ({ type }) => type === 'array',
        ({ maxItems }) => maxItems > 0,
      ),
      ...unbounded(
        ({ additionalProperties }) => additionalProperties,
        ({ maxProperties }) => maxProperties > 0,
      ),
      ...unbounded(
        ({ path }) => /[ .](limit|best)$/.test(path),
        ({ maximum }) => maximum <= MAX_PAGE_SIZE,
      ),
    ]).toEqual([]);
  });

  const many = (length, item) => Array.from({ length }, (_, n) => item(n));
  const metadata = many(100_000, (n) => ({ variable: 'n', value: `${n}` }));
  it.each([
    ['a page', 'GET', 'approvers?limit=1001', undefined, 400, /^limit: .*1000/],
    [
      'a list of names',
      'GET',
      `reports/coverage?variety=${many(1001, () => 'ron').join()}`,
      undefined,
      400,
      /^variety: .*1000/,
    ],
    ['a repeated name', 'GET', `reports/pairs?from=eng${'&to=ron'.repeat(1001)}`, undefined, 400, /^to: .*1000/],
    ['a URL', 'GET', `search?text=${'a'.repeat(17_000)}`, undefined, 431, /16 KiB/],
    ['a batch', 'POST', 'translations?from=eng', { texts: many(1001, String) }, 400, /^texts: .*1000/],
    ['a batch of nonsense', 'POST', 'approvers/atlas/edits', { edits: many(5000, () => 0) }, 400, /^edits: .*1000/],
    ['a body', 'POST', 'translations?from=eng', { texts: ['a'.repeat(4 * 2 ** 20)] }, 413, /4 MiB/],
    [
      'a meaning',
      'POST',
      'approvers/atlas/meanings',
      { denotations: [{ variety: 'eng-000', text: 'dog', metadata }] },
      422,
      /100,?000 assertions/,
    ],
  ])('refuses %s past its limit, and names the limit', async (_, method, path, body, status, detail) => {
    expect((await store.request(method, path, { body })).body).toMatchObject({
      status,
      detail: expect.stringMatching(detail),
    });
  });
});

describe('the rate of requests', () => {
  const settings = { LEXLEDGER_REQUESTS_PER_MINUTE: '5', LEXLEDGER_TRUSTED_PROXIES: '127.0.0.1' };
  const store = useStore('PostgreSQL', { shared: true, settings });
  const ask = (token, address, path = 'licenses') =>
    store.as(token).request('GET', path, { headers: { 'x-forwarded-for': address } });
  async function statuses(request) {
    const found = [];
    for (let n = 1; n <= 6; n++) found.push((await request(n)).status);
    return found;
  }

  it('is counted by address without a valid token, so that made-up ones buy nothing', async () => {
    expect(await statuses((n) => ask(`lxl_${n}`, '192.0.2.1'))).toEqual([401, 401, 401, 401, 401, 429]);
    const { headers, body } = await ask(undefined, '192.0.2.1');
    expect(body).toMatchObject({ code: 'too-many-requests', detail: expect.stringContaining('5 a minute') });
    expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await ask(undefined, '192.0.2.1', '/v2/langvar')).toMatchObject({
      status: 429,
      body: { code: 'TooManyRequests' },
    });
    expect((await ask(store.token, '192.0.2.1')).status).toBe(200);
    expect((await ask(undefined, '192.0.2.2')).status).toBe(200);
  });

  it('is counted by user, from whatever address', async () => {
    const { token } = await store.user('ana');
    expect(await statuses((n) => ask(token, `192.0.2.${10 + n}`))).toEqual([200, 200, 200, 200, 200, 429]);
  });

  it.each(['/health', '/health/live', '/health/ready', '/assets/index.js', '/sign-in'])(
    'leaves out %s',
    async (path) => {
      expect(await statuses(() => ask(undefined, '192.0.2.3', path))).not.toContain(429);
    },
  );
});
