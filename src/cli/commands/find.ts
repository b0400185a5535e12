import { existsSync } from "node:fs";
import { otherPlaceNote, placesOf } from "../../check/report/reporter.js";
import { hintOnComputed, hintsOnNoMatch, optionsFor } from "../../inspect/find/hints.js";
import { lineOf } from "../../inspect/find/line.js";
import { printListing } from "../../inspect/find/listing.js";
import { type MatchedText, matchesIn } from "../../inspect/find/matches.js";
import { asksForAnything, CriterionError, Search } from "../../inspect/find/search.js";
import { mendedSheetsOf, type Sheet } from "../../mend/mend.js";
import { UserError } from "../../project/errors.js";
import { STANDARD_INPUT } from "../../project/files/finder.js";
import { isStylesheetName } from "../../project/files/kinds.js";
import type { Position } from "../../source/lines.js";
import { type OriginalPosition, Origins, positionOf } from "../../source/map/origins.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { placeText } from "../../text/place.js";
import { listOf, plural } from "../../text/plural.js";
import { visible } from "../../text/visible.js";
import { ExitCode } from "../exit-code.js";
import type { FindFlags } from "../flags.js";
import { type Input, Inputs } from "../inputs.js";
import { noteMistakes } from "../note-mistakes.js";
import type { Console } from "../terminal/console.js";

/** A match as `find --json` prints it. */
interface Found extends MatchedText {
  file: string;
  start: Position;
  end: Position;
  original?: OriginalPosition;
}

interface Totals {
  files: number;
  matches: number;
  definitions: number;
  hasSpecificity: boolean;
  hasCompiledSyntax: boolean;
}

export async function run(paths: string[], flags: FindFlags, console: Console): Promise<void> {
  const search = searchOf(paths, flags);
  const inputs = new Inputs(
    paths,
    flags,
    { withoutPath: "pipe-or-folder", notesGuess: true, readsScripts: true },
    console,
  );
  const guess = console.exitCode === ExitCode.Failed ? guessAtFirstPath(paths) : undefined;
  if (guess !== undefined) console.note(guess);
  const json = flags.json ? console.json(flags.pretty) : undefined;
  const totals: Totals = { files: 0, matches: 0, definitions: 0, hasSpecificity: false, hasCompiledSyntax: false };
  const each = (input: Input): void => {
    const sheets = mendedSheetsOf(input.file.source);
    const { found, mapProblem } = searchFile(input, sheets, search, flags);
    if (json) for (const match of found) json.value(match);
    else print(found, console);
    if (mapProblem !== undefined) console.note(`${input.name}: ${mapProblem}`);
    noteMistakes(input, sheets, console);
    totals.files++;
    totals.matches += found.length;
    totals.definitions += found.filter(({ isDefinition }) => isDefinition).length;
    totals.hasSpecificity ||= found.some(({ specificities }) => specificities.some(Boolean));
    totals.hasCompiledSyntax ||= sheets.some(({ tree }) => syntaxOf(tree.tokens).computesValues);
  };
  const searchAll = (): Promise<void> => inputs.forEach({ each });
  await (json ? json.endingInList({ version: 1 }, "matches", searchAll) : searchAll());
  if (totals.matches === 0) console.raise(ExitCode.Found);
  if (totals.files > 0) conclude(totals, flags, console);
}

function searchOf(paths: string[], flags: FindFlags): Search {
  if (!asksForAnything(flags)) {
    const guess = guessAtFirstPath(paths);
    throw new UserError(
      guess
        ? `Say what to find. ${guess}`
        : "Say what to find, with --selector, --property, --value, --at-rule or --name",
    );
  }
  try {
    return new Search(flags);
  } catch (error) {
    throw error instanceof CriterionError ? new UserError(error.message) : error;
  }
}

/** grep takes what to find as its first argument, and so people give it here. */
function guessAtFirstPath([first = STANDARD_INPUT]: string[]): string | undefined {
  const isPath = first === STANDARD_INPUT || existsSync(first) || isStylesheetName(first) || /^[^([]*\//.test(first);
  return isPath || first.trim() === "" ? undefined : `Did you mean ${listOf(optionsFor(first), "or")}?`;
}

function searchFile(
  { name, path, file: { source } }: Input,
  sheets: Sheet[],
  search: Search,
  { block, name: wanted }: FindFlags,
): { found: Found[]; mapProblem: string | undefined } {
  const occurrences = wanted === undefined ? undefined : require("#names").occurrencesOf(wanted.trim(), source);
  const matches = sheets.flatMap((sheet) => [...matchesIn(sheet, search, { withBlocks: block, occurrences })]);
  if (matches.length === 0) return { found: [], mapProblem: undefined };
  const origins = new Origins(source, { file: path });
  const places = matches.map(({ start }) => origins.of(start));
  const found = matches.map(({ start, end, ...match }, index) => {
    // A map that turns out to be stale is not trusted for any match.
    const origin = origins.problem === undefined ? places[index] : undefined;
    return {
      file: name,
      start: source.positionAt(start),
      end: source.positionAt(end),
      ...(origin && { original: positionOf(origin) }),
      ...match,
    };
  });
  return { found, mapProblem: origins.problem };
}

/** A program gets one line for each match, with all that it needs to know. */
function print(found: Found[], console: Console): void {
  if (console.out.isTerminal) {
    // What a selector weighs is beside the point for a name.
    const shown = found.map((match) => (match.isDefinition === undefined ? match : { ...match, specificities: [] }));
    const listed = shown.map((match) => ({ match, ...placesOf(match) }));
    return printListing(listed, console.canvas());
  }
  const colors = console.colors();
  for (const match of found) {
    const place = colors.cyan(visible(placeText(placesOf(match).main))) + colors.dim(visible(otherPlaceNote(match)));
    console.print(`${place}: ${lineOf(match, colors)}\n`);
  }
}

function conclude(totals: Totals, flags: FindFlags, console: Console): void {
  if (console.out.isTerminal && !flags.json) console.print(`${summaryOf(totals, flags)}\n`);
  if (totals.matches > 0) return;
  for (const hint of hintsOnNoMatch(flags)) console.note(hint);
  if (totals.hasCompiledSyntax) console.note(hintOnComputed(flags));
}

function summaryOf({ files, matches, definitions, hasSpecificity }: Totals, { block, name }: FindFlags): string {
  if (matches === 0) return `No match in ${plural(files, "file")}.`;
  if (name !== undefined) return `${plural(definitions, "definition")} and ${plural(matches - definitions, "use")}.`;
  const count = `${matches} ${matches === 1 ? "match" : "matches"}`;
  if (!hasSpecificity) return `${count}.`;
  return `${count}, with the specificity of each selector.${block ? "" : " --block shows whole rules."}`;
}
