import { Refusal } from '#core';
import { DataFolder } from '#data-folder';
import type { Page } from '#ledger';
import { Api, type Query } from './api.js';
import { openInput } from './files.js';
import { tell } from './output.js';
import { tellOfMore, type Paging } from './paging.js';

export interface GlobalOptions {
  data?: string;
  server?: string;
  token?: string;
  json?: boolean;
}

/** One run of one command: its way to the store, and to its user. */
export class Session {
  options: GlobalOptions = {};
  /** The file that problems are about, as the user spelt it. */
  file?: string;
  /** Fields that the command's JSON has even when the command is refused. */
  refusedResult: object = {};
  /** Whether the server is this process, and so ends with the command. */
  isServing = false;
  readonly api: Api;
  private readonly opened: (() => Promise<void>)[] = [];

  constructor(readonly signal: AbortSignal) {
    this.api = new Api(() => this.connect(), signal);
  }

  /** Prints the result: the value itself under `--json`, else the lines for a person. */
  print<T>(value: T, lines: (value: T) => string | string[]): void {
    const text = this.options.json ? JSON.stringify(value) : [lines(value)].flat().join('\n');
    if (text) process.stdout.write(`${text}\n`);
  }

  /** Prints a page with its `next` and whatever else it has, and says how to get the rest. */
  printPage<Answer extends Page<unknown>>(page: Answer, lines: (page: Answer) => string | string[]): void {
    this.print(page, lines);
    tellOfMore(page);
  }

  /** Fetches a list and prints its items, which under `--json` are an array. `none` is said if it is empty. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- The caller knows what its route lists.
  async list<Item>(
    path: string,
    options: Query & Paging,
    lines: (items: Item[]) => string | string[],
    none?: string,
  ): Promise<void> {
    const page = await this.api.page<Page<Item>>(path, options);
    if (none && page.items.length === 0) tell(none);
    this.print(page.items, lines);
    tellOfMore(page);
  }

  /** Opens a user's file, and has problems placed in it. */
  open(path: string): ReturnType<typeof openInput> {
    this.file = path === '-' ? 'stdin' : path.replace(/(?<=.)\/+$/, '');
    return openInput(path);
  }

  async close(): Promise<void> {
    for (const close of this.opened.splice(0).reverse()) await close();
  }

  private async connect(): Promise<{ url: string; token?: string }> {
    const { server, token, data } = this.options;
    if (server) {
      if (/^https?:\/\//.test(server) && URL.canParse(server)) return { url: server, token };
      throw new Refusal('malformed', 'invalid-usage', '--server takes a URL, such as http://127.0.0.1:4639.');
    }
    const folder = await DataFolder.open(data);
    const place = await folder.enter({ signal: this.signal });
    this.opened.push(() => place.leave());
    if (place.role === 'guest') return { url: place.url, token: token ?? (await folder.readOwnerToken()) };

    this.isServing = true;
    const { startServer } = await import('#server');
    const started = await startServer(folder, { host: '127.0.0.1', port: 0, quiet: true });
    this.opened.push(
      () => started.stop(),
      () => place.drain({ signal: this.signal }),
    );
    await place.announce(started.url, { transient: true });
    return { url: started.url, token: token ?? (await folder.readOwnerToken()) };
  }
}
