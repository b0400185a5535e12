import type { Sheet } from "../mend/mend.js";
import { plural } from "../text/plural.js";
import type { Console } from "./terminal/console.js";

/** For the commands that read a stylesheet as it was meant. */
export function noteMistakes(name: string, sheets: Sheet[], console: Console): void {
  const count = sheets.reduce((sum, { mistakes }) => sum + mistakes, 0);
  if (count > 0) {
    console.note(`${name} has ${plural(count, "mistake")}, and was read as it was likely meant. Run "css-tool check"`);
  }
}
