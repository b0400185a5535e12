// source-map-js trusts the "mappings" that it is given. A few bytes can have it fill the heap, which no `catch`
// survives, or sort for minutes, so they are looked over first.
import { MAX_MAPPINGS, MAX_MAPPINGS_TEXT } from "../limits.js";
import { expect } from "./map-error.js";

export const DAMAGED = 'has damaged "mappings"';

/** Five numbers need 35 characters, but the format lets them be padded. */
const LONGEST_SEGMENT = 10_000;

/** The library's sort takes quadratic time on mappings that are equal. */
const MOST_AT_ONE_PLACE = 100;

/** Watches over all the sections of one map. Each method throws a `MapError`. */
export class Guard {
  private items = 0;

  /** Counts sections, sources, names and mappings alike, as each becomes an object. */
  count(items: number): void {
    this.items += items;
    expect(this.items <= MAX_MAPPINGS, `is past the limit of ${MAX_MAPPINGS_TEXT}`);
  }

  /** May also throw the library's own error for a damaged number. */
  inspect(mappings: string, sourceCount: number): void {
    const { decode } = require("source-map-js/lib/base64-vlq.js");
    const step = { value: 0, rest: 0 };
    let source = 0;
    for (const [line] of mappings.matchAll(/[^;]+/g)) {
      const countsByColumn = new Map<number, number>();
      let column = 0;
      for (const [segment] of line.matchAll(/[^,]+/g)) {
        this.count(1);
        expect(segment.length <= LONGEST_SEGMENT, DAMAGED);
        decode(segment, 0, step);
        column += step.value;
        const count = (countsByColumn.get(column) ?? 0) + 1;
        countsByColumn.set(column, count);
        expect(column >= 0, "has a negative position");
        expect(count <= MOST_AT_ONE_PLACE, `has more than ${MOST_AT_ONE_PLACE} mappings for one place`);
        if (step.rest === segment.length) continue;
        // The library makes a list as long as the index of a source, whether or not there is such a source.
        decode(segment, step.rest, step);
        source += step.value;
        expect(source >= 0 && source < sourceCount, DAMAGED);
      }
    }
  }
}
