import { otherPlaceNote, placesOf } from "../../check/report/reporter.js";
import { lineOf } from "../../inspect/find/line.js";
import { type Match, matchesIn } from "../../inspect/find/matches.js";
import { type Criteria, CriterionError, Search } from "../../inspect/find/search.js";
import { mendedSheetsOf } from "../../mend/mend.js";
import { UserError } from "../../project/errors.js";
import type { Position } from "../../source/lines.js";
import { type OriginalPosition, Origins, positionOf } from "../../source/map/origins.js";
import { placeText } from "../../text/place.js";
import { visible } from "../../text/visible.js";
import { ExitCode } from "../exit-code.js";
import type { FindFlags } from "../flags.js";
import { type Input, Inputs } from "../inputs.js";
import { noteMistakes } from "../note-mistakes.js";
import type { Console } from "../terminal/console.js";

/** A match as `find --json` prints it. */
interface Found extends Omit<Match, "start" | "end"> {
  file: string;
  start: Position;
  end: Position;
  original?: OriginalPosition;
}

export async function run(paths: string[], flags: FindFlags, console: Console): Promise<void> {
  const search = searchOf(flags);
  const inputs = new Inputs(paths, flags, { withoutPath: "pipe-or-folder", notesGuess: true }, console);
  const colors = console.colors();
  const json = flags.json ? console.json(flags.pretty) : undefined;
  let count = 0;
  const print = (found: Found): void => {
    count++;
    if (json) return json.value(found);
    const place = colors.cyan(visible(placeText(placesOf(found).main))) + colors.dim(visible(otherPlaceNote(found)));
    console.print(`${place}: ${lineOf(found, colors)}\n`);
  };
  const searchAll = (): Promise<void> => inputs.forEach({ each: (input) => searchFile(input, search, print, console) });
  await (json ? json.endingInList({ version: 1 }, "matches", searchAll) : searchAll());
  if (count === 0) console.raise(ExitCode.Found);
}

function searchOf(criteria: Criteria): Search {
  try {
    return new Search(criteria);
  } catch (error) {
    throw error instanceof CriterionError ? new UserError(error.message) : error;
  }
}

function searchFile(
  { name, path, file: { source } }: Input,
  search: Search,
  print: (found: Found) => void,
  console: Console,
): void {
  const sheets = mendedSheetsOf(source);
  const matches = sheets.flatMap((sheet) => [...matchesIn(sheet, search)]);
  const origins = new Origins(source, { file: path });
  const places = matches.map(({ start }) => origins.of(start));
  matches.forEach(({ start, end, ...match }, index) => {
    // A map that turns out to be stale is not trusted for any match.
    const origin = origins.problem === undefined ? places[index] : undefined;
    print({
      file: name,
      start: source.positionAt(start),
      end: source.positionAt(end),
      ...(origin && { original: positionOf(origin) }),
      ...match,
    });
  });
  if (matches.length > 0 && origins.problem !== undefined) console.note(`${name}: ${origins.problem}`);
  noteMistakes(name, sheets, console);
}
