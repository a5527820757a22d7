import { schemaComparer } from '../support/contracts-schemas.js';

/** The operations of an OpenAPI document, under names such as `GET /api/v1/search`. */
export function routesOf({ paths }) {
  return new Map(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation]),
    ),
  );
}

/** What a client that was written for one OpenAPI document would trip over in another. */
export function apiBreaks(promised, present) {
  const [input, output] = ['input', 'output'].map((direction) => schemaComparer(promised, present, direction));
  const routes = routesOf(present);
  return [...routesOf(promised)].flatMap(([route, before]) => {
    const now = routes.get(route);
    if (!now) return `${route} is gone`;
    return [
      ...(now.security?.length > 0 && !before.security?.length ? ['a token is newly required'] : []),
      ...parameterBreaks(before, now, input),
      ...(now.requestBody?.required && !before.requestBody?.required ? ['a body is newly required'] : []),
      ...contentBreaks(before.requestBody, now.requestBody, input, 'body'),
      ...Object.entries(before.responses).flatMap(([status, answer]) =>
        now.responses[status]
          ? contentBreaks(answer, now.responses[status], output, `answer ${status}`)
          : `answer ${status} is gone`,
      ),
    ].map((what) => `${route}: ${what}`);
  });
}

function parameterBreaks(before, now, compare) {
  const [promised, present] = [before, now].map(
    ({ parameters = [] }) => new Map(parameters.map((each) => [`${each.in} parameter ${each.name}`, each])),
  );
  return [
    ...[...promised].flatMap(([name, { schema }]) =>
      present.has(name) ? compare(schema, present.get(name).schema, name) : `${name} is gone`,
    ),
    ...[...present].flatMap(([name, { required }]) =>
      required && !promised.get(name)?.required ? `${name} is newly required` : [],
    ),
  ];
}

function contentBreaks(before, now, compare, place) {
  return Object.entries(before?.content ?? {}).flatMap(([mediaType, { schema = {} }]) => {
    const content = now?.content?.[mediaType];
    return content ? compare(schema, content.schema ?? {}, place) : `${place} as ${mediaType} is gone`;
  });
}
