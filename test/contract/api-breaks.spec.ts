import { apiBreaks } from './api-breaks.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ content: { 'application/json': { schema } } });
const object = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });

/** A small document, and the parts of it that a test alters. */
function sample() {
  const limit = { name: 'limit', in: 'query', schema: { type: 'integer', minimum: 1, maximum: 100 } };
  const Draft = object({ text: { type: 'string' }, class: { type: 'string', enum: ['noun', 'verb'] } }, ['text']);
  const Word = object({ text: { type: 'string' }, parts: { type: 'array', items: ref('Word') } });
  const Gap = object({ reason: { type: 'string', enum: ['unknown'] }, note: { type: 'string', nullable: true } });
  const route = {
    parameters: [limit],
    requestBody: json({ type: 'array', items: ref('Draft') }),
    responses: { 200: json({ type: 'array', items: { anyOf: [ref('Word'), ref('Gap')] } }), 202: {} },
  };
  const document = { paths: { '/words': { post: route } }, components: { schemas: { Draft, Word, Gap } } };
  return { document, route, limit, Draft, Word, Gap };
}

function breaksAfter(alter) {
  const altered = sample();
  alter(altered);
  return apiBreaks(sample().document, altered.document).map((text) => text.replace('POST /words: ', ''));
}

it.each([
  ['POST /words is gone', ({ document }) => delete document.paths['/words'].post],
  ['a token is newly required', ({ route }) => (route.security = [{ bearer: [] }])],
  ['query parameter limit is gone', ({ limit }) => (limit.name = 'size')],
  ['query parameter limit is newly required', ({ limit }) => (limit.required = true)],
  ['query parameter limit was integer, and is now string', ({ limit }) => (limit.schema = { type: 'string' })],
  ['query parameter limit has the maximum 50, which was 100', ({ limit }) => (limit.schema.maximum = 50)],
  ['query parameter limit has the minimum 2, which was 1', ({ limit }) => (limit.schema.minimum = 2)],
  ['a body is newly required', ({ route }) => (route.requestBody.required = true)],
  ['body as application/json is gone', ({ route }) => delete route.requestBody],
  ['body[].class is gone', ({ Draft }) => delete Draft.properties.class],
  ['body[].class is newly required', ({ Draft }) => Draft.required.push('class')],
  ['body[].class has lost the value "verb"', ({ Draft }) => Draft.properties.class.enum.pop()],
  ['body[].text now takes only "dog"', ({ Draft }) => (Draft.properties.text.enum = ['dog'])],
  ['body[].text has the maxLength 9, which was none', ({ Draft }) => (Draft.properties.text.maxLength = 9)],
  ['body[].text has the pattern "^a", which was none', ({ Draft }) => (Draft.properties.text.pattern = '^a')],
  ['body[].* is gone', ({ Draft }) => (Draft.additionalProperties = false)],
  ['answer 202 is gone', ({ route }) => delete route.responses[202]],
  ['answer 200[].note is gone', ({ Gap }) => delete Gap.properties.note],
  ['answer 200[].note is no longer always there', ({ Gap }) => Gap.required.pop()],
  ['answer 200[].reason has lost the value "unknown"', ({ Gap }) => (Gap.properties.reason.enum = ['missing'])],
  ['answer 200[].reason was string, and is now string or null', ({ Gap }) => (Gap.properties.reason.nullable = true)],
  ['answer 200[].reason was string, and is now integer', ({ Gap }) => (Gap.properties.reason = { type: 'integer' })],
  ['answer 200[].reason was string, and is now anything', ({ Gap }) => (Gap.properties.reason = {})],
  [
    'answer 200[].parts[] was object, and is now string',
    ({ Word }) => (Word.properties.parts.items = { type: 'string' }),
  ],
])('finds that %s', (message, alter) => {
  expect(breaksAfter(alter)).toEqual([message]);
});

it.each([
  ['a new route', ({ document, route }) => (document.paths['/phrases'] = { post: route })],
  ['a new optional parameter', ({ route }) => route.parameters.push({ name: 'after', in: 'query', schema: {} })],
  ['a wider bound', ({ limit }) => (limit.schema = { type: 'number', maximum: 1000 })],
  ['a new optional field of a request', ({ Draft }) => (Draft.properties.note = { type: 'string' })],
  ['a request that requires less', ({ Draft }) => Draft.required.pop()],
  ['a request that takes null too', ({ Draft }) => (Draft.properties.text.nullable = true)],
  ['a new value of an enum', ({ Draft }) => Draft.properties.class.enum.push('name')],
  ['a new status', ({ route }) => (route.responses[201] = {})],
  ['a new field of an answer', ({ Word }) => Word.required.push('id') && (Word.properties.id = { type: 'integer' })],
  ['an answer that is never null now', ({ Gap }) => delete Gap.properties.note.nullable],
  ['a reference written out', ({ route, Draft }) => (route.requestBody = json({ type: 'array', items: Draft }))],
  [
    'choices in another order',
    ({ route }) => route.responses[200].content['application/json'].schema.items.anyOf.reverse(),
  ],
])('lets pass %s', (_, alter) => {
  expect(breaksAfter(alter)).toEqual([]);
});
