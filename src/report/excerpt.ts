import { shorten } from "../source/shorten.js";
import { visible } from "../source/visible.js";

/** Text from a stylesheet, fit for one line of a terminal. */
export function excerpt(text: string, length: number): string {
  return visible(shorten(text, length));
}
