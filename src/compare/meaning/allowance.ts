import { LimitError } from "../../source/limits.js";

/** Each takes up to 200 bytes on each side, and the heap may be as small as 2 GB. Bootstrap comes to 25,000. */
const MOST_PIECES = 3_000_000;

/** Selectors multiply with each other and with declarations, so a small text can mean more than fits in memory. */
export class Allowance {
  private left = MOST_PIECES;

  spend(pieces: number): void {
    this.left -= pieces;
    if (this.left >= 0) return;
    const limit = MOST_PIECES.toLocaleString("en");
    throw new LimitError(`Written out, its selectors and declarations are past the limit of ${limit}`);
  }
}
