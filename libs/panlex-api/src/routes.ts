import { z } from 'zod';
import { quoted } from '#core';
import { degrade } from '#lexicon';
import { invalid, PanlexError, unsupported, type Answer } from './errors.js';
import { LIMITS } from './limits.js';
import { AnyText, Flag, listOf, optional, refuseOthers, required, type Parameters } from './parameters.js';
import { Selection, SHAPING, type Read } from './query/select.js';
import type { ResultType, Row } from './query/type.js';
import { definition } from './types/definition.js';
import { denotation } from './types/denotation.js';
import { expr } from './types/expr.js';
import { langvar } from './types/langvar.js';
import { meaning } from './types/meaning.js';
import { source } from './types/source.js';

const TYPES = [expr, langvar, meaning, denotation, definition, source];
const ROUTES = [...TYPES.map(({ name }) => name), 'txt_degr', 'fallback'];

export interface PanlexRequest {
  /** A path, with or without `/v2`, and with no query string. */
  url: string;
  query: Parameters;
}

const Requests = listOf(
  z.strictObject({
    url: AnyText.regex(/^\/[^?]*$/, 'must be a path such as /expr, with its parameters in query'),
    query: z.record(z.string(), z.unknown()).default({}),
  }),
  LIMITS.fallbackRequests,
).refine((requests) => requests.length > 0, 'must not be empty');

export async function answer(read: Read, request: PanlexRequest): Promise<Answer> {
  const { asOf, cache, echo, indent, ...parameters } = request.query;
  try {
    // No answer is ever cached, which honours `cache` either way.
    const [echoed, indented] = ['echo', 'indent', 'cache'].map((name) => optional(request.query, name, Flag));
    if ('sql' in parameters) throw unsupported('parameter', 'sql', []);
    const steps = stepsOf(request.url);
    const { status, body } =
      steps.join('/') === 'fallback'
        ? await fallback(read, parameters)
        : { status: 200, body: await route(read, steps, parameters) };
    return { status, body: echoed ? { ...body, request } : body, indent: indented };
  } catch (error) {
    if (error instanceof PanlexError) return error.answer;
    throw error;
  }
}

function stepsOf(url: string): string[] {
  try {
    return url
      .replace(/^(\/v2(?=\/|$))?\/?|\/$/g, '')
      .split('/')
      .map(decodeURIComponent);
  } catch {
    throw invalid(`The path ${quoted(url)} is not percent-encoded UTF-8.`);
  }
}

async function route(read: Read, steps: string[], parameters: Parameters): Promise<Answer['body']> {
  const [name, item, text, ...rest] = steps;
  const type = TYPES.find((type) => type.name === name);
  if (name === 'txt_degr' && item === undefined) {
    refuseOthers('parameter', Object.keys(parameters), ['txt']);
    return {
      txt_degr: Object.fromEntries(required(parameters, 'txt', listOf(AnyText)).map((txt) => [txt, degrade(txt)])),
    };
  }
  if (!type || rest.length > 0 || (type === expr ? item === 'index' : text !== undefined)) {
    const message = `The route ${quoted(`/${steps.join('/')}`)} is unsupported. Use ${ROUTES.join(', ')}.`;
    throw new PanlexError('ResourceNotFound', message);
  }
  if (item === undefined) {
    const result = await new Selection(read, type, parameters).page();
    return { resultType: type.name, result, resultNum: result.length, resultMax: LIMITS.rows };
  }
  if (item === 'count' && text === undefined) {
    return { count: await new Selection(read, type, parameters).count(), countType: type.name };
  }
  refuseOthers('parameter', Object.keys(parameters), SHAPING);
  if (text === undefined) return { [type.name]: await find(read, type, item, parameters) };

  const variety = await find(read, langvar, item, {});
  const [expression] = await new Selection(read, expr, { ...parameters, uid: variety.uid, txt: text }).page();
  if (expression) return { langvar: variety, expr: expression };
  throw new PanlexError('ResourceNotFound', `The langvar ${quoted(item)} has no expr ${quoted(text)}.`);
}

/** By ID, and else by name: a label may be all digits. */
async function find(read: Read, type: ResultType, item: string, parameters: Parameters): Promise<Row> {
  for (const filter of type.namedBy ? ['id', type.namedBy] : ['id']) {
    if (!type.filters[filter]?.safeParse(item).success) continue;
    const [row] = await new Selection(read, type, { ...parameters, [filter]: item }).page();
    if (row) return row;
  }
  throw new PanlexError('ResourceNotFound', `There is no ${type.name} ${quoted(item)}.`);
}

async function fallback(read: Read, parameters: Parameters): Promise<Answer> {
  refuseOthers('parameter', Object.keys(parameters), ['requests']);
  const requests = required(parameters, 'requests', Requests);
  if (requests.some(({ url }) => stepsOf(url)[0] === 'fallback'))
    throw invalid('requests: a fallback cannot hold another.');
  if (requests.some(({ query }) => 'asOf' in query)) throw invalid('requests: give asOf once, beside requests.');

  let last: Answer = { status: 200, body: {} };
  for (const [requestNum, request] of requests.entries()) {
    const { status, body } = await answer(read, request);
    last = { status, body: { ...body, requestNum } };
    if (body.resultNum !== 0 && body.count !== 0) break;
  }
  return last;
}
