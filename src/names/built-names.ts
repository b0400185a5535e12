import { remember } from "../text/remember.js";
import { ANY, couldBe, isBuilt, type Name } from "./name.js";
import type { Mention } from "./summary.js";

/** A project may have thousands of built names, and most of them differ in their last few characters. */
const TAIL = 3;

/** The mentions whose names are built, by the text that they end in. */
export class BuiltNames {
  private readonly byTail = new Map<string, Set<Mention>>();

  add(mention: Mention): void {
    if (!isBuilt(mention)) return;
    remember(this.byTail, tailOf(mention), () => new Set()).add(mention);
  }

  delete(mention: Mention): void {
    if (isBuilt(mention)) this.byTail.get(tailOf(mention))?.delete(mention);
  }

  thatCouldBe(name: Name): Mention[] {
    const tails = Array.from({ length: TAIL + 1 }, (_, length) => name.key.slice(name.key.length - length));
    return tails.flatMap((tail) => [...(this.byTail.get(tail) ?? [])]).filter((built) => couldBe(built, name));
  }
}

function tailOf({ key }: Name): string {
  return key.slice(key.lastIndexOf(ANY) + 1).slice(-TAIL);
}
