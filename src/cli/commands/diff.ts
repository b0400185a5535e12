import { resolve, sep } from "node:path";
import type { Change } from "../../compare/change.js";
import { compareSides, type Comparison } from "../../compare/compare.js";
import { Glossary } from "../../compare/meaning/glossary.js";
import { Counts } from "../../compare/report/counts.js";
import { printChanges } from "../../compare/report/text.js";
import { Side } from "../../compare/side.js";
import { messageOf, UserError } from "../../project/errors.js";
import { STANDARD_INPUT } from "../../project/files/finder.js";
import type { Source } from "../../source/source.js";
import type { JsonWriter } from "../../text/json-writer.js";
import { plural } from "../../text/plural.js";
import { visible } from "../../text/visible.js";
import { ExitCode } from "../exit-code.js";
import type { DiffFlags } from "../flags.js";
import type { Console } from "../terminal/console.js";
import { type FilePair, filePairsOf, readCss } from "./diff-sides.js";

/** Longer lines are hard to read, and shorter ones have no room for a value. */
const NARROWEST = 40;
const WIDEST = 120;
const WIDTH_IN_PIPE = 80;

export function run([before, after]: string[], flags: DiffFlags, console: Console): void {
  const pairs = filePairsOf(before, after);
  const counts = new Counts();
  const forJson: Change[][] = [];
  for (const [index, pair] of pairs.entries()) {
    const comparison = attempt(pair, flags, console);
    if (comparison === undefined) continue;
    counts.add(comparison);
    if (flags.json) forJson.push(comparison.changes);
    else if (!flags.stat) print(comparison, pair, flags, console);
    if (pairs.length > 1) console.advance(index + 1, pairs.length);
  }
  // "No changes" would not be true of a file that could not be read.
  const isMisleading = console.exitCode === ExitCode.Failed && counts.changes === 0;
  if (flags.json) printJson(forJson.flat(), counts.rounded, console.json(flags.pretty));
  else if (!isMisleading) console.print(counts.summary(pairs[0].file !== undefined));
  if (counts.changes > 0) console.raise(ExitCode.Found);
}

function printJson(changes: Change[], rounded: number, json: JsonWriter): void {
  json.object({ version: 1, changes, rounded }, { changes: () => changes.forEach((change) => json.value(change)) });
}

/** One bad file does not stop the others of a folder. */
function attempt(pair: FilePair, flags: DiffFlags, console: Console): Comparison | undefined {
  try {
    return compareFiles(pair, flags, console);
  } catch (error) {
    if (pair.file === undefined) throw error;
    console.error(messageOf(error));
    return undefined;
  }
}

function compareFiles({ before, after, file }: FilePair, flags: DiffFlags, console: Console): Comparison {
  if (before === undefined || after === undefined) {
    return { changes: [{ kind: before === undefined ? "added" : "removed", file, atRules: [] }], rounded: 0 };
  }
  const names = [before, after].map((path) => nameOf(path, flags));
  const sources = [before, after].map((path, index) =>
    about(names[index], () => readSource(path, names[index], console)),
  );
  // Most files of two builds are the same to the byte.
  if (file !== undefined && sources[0].text === sources[1].text) return { changes: [], rounded: 0 };
  const glossary = new Glossary();
  const map = flags.sourceMap ? undefined : false;
  const sides = names.map((name, index) =>
    about(name, () => new Side(sources[index], { file: resolve(name), map }, glossary)),
  );
  const { changes, rounded } = compareSides(sides[0], sides[1]);
  names.forEach((name, index) => noteOn(name, sides[index], sides[1 - index], console));
  return { changes: changes.map(({ kind, ...change }) => ({ kind, file, ...change })), rounded };
}

function nameOf(path: string, { stdinFilepath = "<stdin>" }: DiffFlags): string {
  // At the start of a line, GitHub Actions would take `::` for a command.
  return (path === STANDARD_INPUT ? stdinFilepath : path).replaceAll(sep, "/").replace(/^\s*::/, "./$&");
}

/** Names the file in any failure of the work. */
function about<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new UserError(`${name}: ${messageOf(error)}`);
  }
}

function readSource(path: string, name: string, console: Console): Source {
  const { source, isGuessed } = readCss(path, name);
  if (isGuessed) console.note(`${name} is not UTF-8 and declares no encoding, so it was read as Windows-1252`);
  return source;
}

function noteOn(name: string, side: Side, other: Side, console: Console): void {
  const dropped = side.droppedBeyond(other);
  if (side.isBroken) console.note(`${name} is broken, and was compared as a browser reads it. Run "css-tool check"`);
  else if (dropped > 0) {
    console.note(`${name} also has ${plural(dropped, "statement")} that every browser drops. Run "css-tool check"`);
  }
  if (side.mapProblem !== undefined) console.note(`${name}: ${side.mapProblem}`);
}

function print(
  { changes }: Comparison,
  { before, after, file = "" }: FilePair,
  flags: DiffFlags,
  console: Console,
): void {
  const colors = console.colors();
  if (before === undefined) return console.print(`${colors.green(`+ new file ${visible(file)}`)}\n\n`);
  if (after === undefined) return console.print(`${colors.red(`- whole file ${visible(file)}`)}\n\n`);
  if (file !== "" && changes.length > 0) console.print(`${colors.bold(colors.blue(`=== ${visible(file)} ===`))}\n\n`);
  const width =
    console.out.columns === Infinity ? WIDTH_IN_PIPE : Math.max(NARROWEST, Math.min(console.out.columns, WIDEST));
  printChanges(
    changes,
    { colors, width, names: { before: nameOf(before, flags), after: nameOf(after, flags) } },
    console.print,
  );
}
