import { ANY, couldBe, type Name } from "../name.js";
import type { Mention } from "../summary.js";

/** A project may have thousands of built names, and most of them differ in their last few characters. */
const TAIL = 3;

/** The mentions whose names are built, by the text that they end in. */
export class BuiltNames {
  private readonly byTail = new Map<string, Mention[]>();

  constructor(mentions: Iterable<Mention>) {
    for (const mention of mentions) {
      const tail = mention.key.slice(mention.key.lastIndexOf(ANY) + 1).slice(-TAIL);
      if (!this.byTail.get(tail)?.push(mention)) this.byTail.set(tail, [mention]);
    }
  }

  thatCouldBe(name: Name): Mention[] {
    const tails = Array.from({ length: TAIL + 1 }, (_, length) => name.key.slice(name.key.length - length));
    return tails.flatMap((tail) => this.byTail.get(tail) ?? []).filter((built) => couldBe(built, name));
  }
}
