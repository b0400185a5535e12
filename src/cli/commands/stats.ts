import { ansiMarkup } from "../../inspect/highlight/markup.js";
import { StatsCollector } from "../../inspect/stats/collector.js";
import { summarise } from "../../inspect/stats/summary.js";
import { mendedSheetsOf } from "../../mend/mend.js";
import { Origins, positionOf } from "../../source/map/origins.js";
import type { StatsFlags } from "../flags.js";
import { Inputs } from "../inputs.js";
import { noteMistakes } from "../note-mistakes.js";
import type { Console } from "../terminal/console.js";

const COLUMNS_IN_PIPE = 80;

export async function run(paths: string[], flags: StatsFlags, console: Console): Promise<void> {
  const collector = new StatsCollector();
  let hasRead = false;
  await new Inputs(paths, flags, { withoutPath: "pipe", notesGuess: true, readsScripts: true }, console).forEach({
    each({ name, path, file }) {
      const { source } = file;
      const origins = new Origins(source, { file: path });
      const sheets = mendedSheetsOf(source);
      collector.addFile(file, sheets, (offset) =>
        positionOf(origins.of(offset) ?? { file: name, ...source.positionAt(offset) }),
      );
      hasRead = true;
      noteMistakes({ name, file }, sheets, console);
    },
  });
  const stats = collector.result();
  if (flags.json) return console.json(flags.pretty).value(stats);
  const colors = console.colors();
  const { swatch } = ansiMarkup(colors.isColorSupported, true);
  const columns = Number.isFinite(console.out.columns) ? console.out.columns : COLUMNS_IN_PIPE;
  if (stats.files > 0) console.print(summarise(stats, { colors, swatch, columns, isWhole: flags.all === true }));
  else if (hasRead) console.print("No CSS found.\n");
}
