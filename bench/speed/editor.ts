import assert from 'node:assert/strict';
import type { Store } from '../store.js';
import type { Call } from './load.js';

export interface Stats {
  revision: number;
  meanings: number;
  denotations: number;
}

let words = 0;

/** Makes up single edits to one approver, each with words of its own, and notes the revisions that answer them. */
export class Editor {
  readonly revisions = new Set<number>();

  constructor(
    private readonly store: Store,
    private readonly approver: string,
  ) {}

  newMeaning(): Call {
    const denotations = [this.word('eng-000'), this.word('ron-000')];
    return this.call(`/api/v1/approvers/${this.approver}/meanings`, { denotations });
  }

  newDenotation(meaning: number): Call {
    return this.call(`/api/v1/meanings/${meaning}/assertions`, { kind: 'denotation', ...this.word('fra-000') });
  }

  /** Asserts meanings in one commit, and gives their IDs. */
  async addMeanings(count: number): Promise<number[]> {
    const edits = Array.from({ length: count }, () => ({ action: 'assertMeaning', content: this.newMeaning().body }));
    const answer = await this.send(this.call(`/api/v1/approvers/${this.approver}/edits`, { edits }));
    return (JSON.parse(answer) as { meanings: number[] }).meanings;
  }

  async send(call: Call): Promise<string> {
    const headers = { authorization: `Bearer ${this.store.token}`, 'content-type': 'application/json' };
    const response = await fetch(this.store.url + call.path, {
      method: 'POST',
      headers,
      body: JSON.stringify(call.body),
    });
    const answer = await response.text();
    assert(response.ok && call.isRight(answer), answer);
    return answer;
  }

  private word(variety: string) {
    return { variety, text: `word ${++words}` };
  }

  /** Every edit is a commit of its own. */
  private call(path: string, body: object): Call {
    const isRight = (answer: string) => {
      const { revision } = JSON.parse(answer) as { revision: number | null };
      return revision !== null && this.revisions.size < this.revisions.add(revision).size;
    };
    return { path, body, isRight };
  }
}
