/** `ron:câine` or `cmn-003:gǒu`, as a denotation. */
export function word(text) {
  const [, variety, rest] = /^([^:]+):(.*)$/s.exec(text);
  return { variety: variety.length === 3 ? `${variety}-000` : variety, text: rest };
}

/** A meaning from a list of words, or from its full content. */
export function meaning(given) {
  return Array.isArray(given) ? { denotations: given.map(word) } : given;
}

export function jsonl(meanings) {
  return meanings.map((given) => JSON.stringify(meaning(given))).join('\n');
}

/** One user's way into one server, over HTTP. Helpers throw on a refusal; `request` gives any answer. */
export class Client {
  constructor(
    readonly url,
    readonly token = undefined,
  ) {}

  async request(method, path, { query = {}, body = undefined, file = undefined, headers = {} } = {}) {
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    const search = given.length > 0 ? `?${new URLSearchParams(given)}` : '';
    const response = await fetch(`${this.url}${path.startsWith('/') ? '' : '/api/v1/'}${path}${search}`, {
      method,
      body: file ?? JSON.stringify(body),
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = /^application\/(problem\+)?json\b/.test(response.headers.get('content-type'));
    const text = bytes.toString();
    return { status: response.status, headers: response.headers, bytes, body: isJson ? JSON.parse(text) : text };
  }

  async send(method, path, options = {}) {
    const { status, body } = await this.request(method, path, options);
    if (status >= 300) throw Object.assign(new Error(`${status} ${body.code}: ${body.detail}`), body);
    return body;
  }

  get(path, query = {}) {
    return this.send('GET', path, { query });
  }

  post(path, body = undefined, query = {}) {
    return this.send('POST', path, { body, query });
  }

  patch(path, body, query = {}) {
    return this.send('PATCH', path, { body, query });
  }

  async all(path, query = {}) {
    const { items, next } = await this.get(path, query);
    return next === null ? items : [...items, ...(await this.all(path, { ...query, after: next }))];
  }

  /** Imports a file's text, or a list of meanings. */
  import(approver, content, query = {}) {
    const [file, name] = Array.isArray(content) ? [jsonl(content), 'words.jsonl'] : [content, 'words.csv'];
    return this.send('POST', `approvers/${encodeURIComponent(approver)}/imports`, { file, query: { name, ...query } });
  }

  /** Asserts a meaning, and gives its ID. */
  async add(approver, content) {
    return (await this.post(`approvers/${approver}/meanings`, meaning(content))).meanings[0];
  }

  denote(id, expression, query = {}) {
    return this.post(`meanings/${id}/assertions`, { kind: 'denotation', ...word(expression) }, query);
  }

  export(approver, query = {}) {
    return this.get('export', { approver, format: 'jsonl', ...query });
  }

  translate(expression, to = undefined, query = {}) {
    const { variety, text } = word(expression);
    return this.all('translations', { text, from: variety, to, ...query });
  }

  async texts(expression, to = undefined, query = {}) {
    return (await this.translate(expression, to, query)).map(({ text }) => text);
  }

  async revision() {
    return (await this.get('/health')).revision;
  }
}
