import { problemOfScript, type ScriptProblem, UNREAD_SCRIPT } from "../hosts/scripts/script.js";
import type { Sheet } from "../mend/mend.js";
import { placeText } from "../text/place.js";
import { plural } from "../text/plural.js";
import type { Input } from "./inputs.js";
import type { Console } from "./terminal/console.js";

/** For the commands that read a stylesheet as it was meant. */
export function noteMistakes({ name, file }: Pick<Input, "name" | "file">, sheets: Sheet[], console: Console): void {
  const unread = problemOfScript(file.source);
  if (unread) noteUnreadScript(name, unread, console);
  const count = sheets.reduce((sum, { mistakes }) => sum + mistakes, 0);
  if (count > 0) {
    console.note(`${name} has ${plural(count, "mistake")}, and was read as it was likely meant. Run "css-tool check"`);
  }
}

export function noteUnreadScript(file: string, { reason, ...place }: ScriptProblem, console: Console): void {
  console.note(`${placeText({ file, ...place })}: ${UNREAD_SCRIPT}. ${reason}`);
}
