/** A seeded source of choices (xorshift32), so that every failure can be replayed. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) % limit;
  }

  chance(oneIn: number): boolean {
    return this.below(oneIn) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** One of the words of a text. */
  word(words: string): string {
    return this.pick(words.split(" "));
  }

  /** From one to `most` pieces, joined by separators. */
  list(most: number, piece: () => string, separator: () => string = () => ""): string {
    let text = piece();
    for (let count = this.below(most); count > 0; count--) text += separator() + piece();
    return text;
  }
}
