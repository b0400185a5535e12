import { chainAt } from "../../ast/chain.js";
import { rootsOf } from "../../ast/document.js";
import { Input as AstInput } from "../../ast/input.js";
import { writeAst } from "../../ast/json.js";
import { Outline } from "../../inspect/outline.js";
import { UserError } from "../../project/errors.js";
import type { Source } from "../../source/source.js";
import { requireShortStatements } from "../../syntax/statement-limit.js";
import { endOfMatch } from "../../text/match.js";
import { placeText } from "../../text/place.js";
import { visible } from "../../text/visible.js";
import { splitPlace } from "../arguments/places.js";
import type { AstFlags, LineAndColumn } from "../flags.js";
import { Inputs } from "../inputs.js";
import type { Console } from "../terminal/console.js";

export async function run(paths: string[], flags: AstFlags, console: Console): Promise<void> {
  const places = paths.map(splitPlace);
  if (!places.some(({ at }) => at)) return show(paths, flags, console);
  for (const { path, at = flags.at } of places) await show([path], { ...flags, at }, console);
}

async function show(paths: string[], flags: AstFlags, console: Console): Promise<void> {
  await new Inputs(paths, flags, { withoutPath: "pipe", notesGuess: true }, console).forEach({
    each({ name, file: { source } }) {
      const input = new AstInput(source, { file: name });
      if (flags.at) printPlace(name, source, input, offsetOf(source, flags.at), flags, console);
      else if (flags.json) writeAst(source, input, flags, console.json(flags.pretty));
      else printTree(name, source, input, flags, console);
      if (input.mapProblem !== undefined) console.note(`${name}: ${input.mapProblem}`);
    },
  });
}

function printTree(name: string, source: Source, input: AstInput, { pieces, depth }: AstFlags, console: Console): void {
  const colors = console.colors();
  console.print(`${colors.bold(visible(name))}\n`);
  for (const { builder, root } of rootsOf(source, input, { shallow: !pieces })) {
    if (pieces) requireShortStatements(builder.tree, "all");
    new Outline(source.text, console.canvas(), depth).tree(builder, root);
    for (const { message, start } of builder.errors()) {
      console.print(`${colors.red("error")} ${visible(message)}  ${colors.dim(`${start.line}:${start.column}`)}\n`);
    }
  }
}

function printPlace(
  file: string,
  source: Source,
  input: AstInput,
  offset: number,
  flags: AstFlags,
  console: Console,
): void {
  const position = input.fromOffset(offset);
  const original = input.origin(offset);
  const chain = chainAt(source, input, offset, flags);
  if (flags.json) return console.json(flags.pretty).value({ file, position, original, ...chain });
  const colors = console.colors();
  const origin = original ? ` from ${colors.cyan(visible(placeText(original)))}` : "";
  console.print(`${colors.bold(visible(placeText({ file, ...position })))}${origin}\n`);
  new Outline(source.text, console.canvas()).chain(chain);
}

function offsetOf({ lines, text }: Source, { line, column }: LineAndColumn): number {
  const offset = lines.offsetAt(line, column ?? 1);
  if (offset !== undefined) return column === undefined ? (endOfMatch(/[ \t]*/y, text, offset) ?? offset) : offset;
  throw new UserError(
    line > lines.count
      ? `There is no line ${line}: the last is ${lines.count}`
      : `Line ${line} ends at column ${lines.endOf(line) - lines.startOf(line)}`,
  );
}
