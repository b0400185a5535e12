import { IntegerList } from "../source/integer-list.js";

/** For each line that starts a statement or a selector: its offset in the output, and that in the source. */
export interface FollowedLines {
  printedAt: Int32Array;
  typedAt: Int32Array;
}

/** Gathers `FollowedLines` while a stylesheet is printed. */
export class LineOrigins {
  private readonly printedAt = new IntegerList();
  private readonly typedAt = new IntegerList();

  get lines(): FollowedLines {
    return { printedAt: this.printedAt.toArray(), typedAt: this.typedAt.toArray() };
  }

  add(printedAt: number, typedAt: number): void {
    this.printedAt.push(printedAt);
    this.typedAt.push(typedAt);
  }

  /** The output has had one edit, before which the two texts are the same. */
  followEditAtStart(before: string, after: string): void {
    const { printedAt } = this;
    let edit = 0;
    while (edit < before.length && before[edit] === after[edit]) edit++;
    for (let line = printedAt.length - 1; line >= 0 && printedAt.at(line) >= edit; line--) {
      printedAt.set(line, printedAt.at(line) + after.length - before.length);
    }
  }
}
