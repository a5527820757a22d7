/** What a process has started, to be stopped in the reverse order. */
export class Parts {
  private readonly started: { close(): Promise<unknown> }[] = [];

  add<Part extends { close(): Promise<unknown> }>(part: Part): Part {
    this.started.push(part);
    return part;
  }

  async close(): Promise<void> {
    for (const part of this.started.splice(0).reverse()) await part.close();
  }
}
