import { commands, type Position, type ProviderResult, type TextDocument } from "vscode";

/**
 * What the other extensions answer to one kind of request. VS Code can only be made to ask them all, this one too, so
 * the request comes back here while it is open, and is then answered with nothing.
 */
export class OtherAnswers<Item, Answer = Item[]> {
  private readonly open = new Map<string, Thenable<Answer>>();

  /** Two items with the same mark say the same thing. */
  constructor(
    private readonly command: string,
    private readonly markOf: (item: Item) => string,
    private readonly itemsOf = (answer: Answer) => answer as Item[],
  ) {}

  /** Those of our items that no other extension gives. */
  async missing(
    ours: () => ProviderResult<Item | Item[]>,
    document: TextDocument,
    position?: Position,
  ): Promise<Item[]> {
    // Without the version, as the user may type on before the request is back.
    const key = JSON.stringify([document.uri.toString(), position]);
    if (this.open.has(key)) return [];
    const given = (await ours()) ?? [];
    const items = Array.isArray(given) ? given : [given];
    if (items.length === 0) return [];
    const taken = new Set(this.itemsOf(await this.ask(key, document, position)).map(this.markOf));
    return items.filter((item) => !taken.has(this.markOf(item)));
  }

  /** Two views of one document ask at the same time, and share the answer. */
  private async ask(key: string, { uri }: TextDocument, position: Position | undefined): Promise<Answer> {
    const answer = this.open.get(key) ?? commands.executeCommand<Answer>(this.command, uri, position);
    this.open.set(key, answer);
    try {
      return await answer;
    } finally {
      this.open.delete(key);
    }
  }
}
