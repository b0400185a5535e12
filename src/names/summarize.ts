import { sheetsOf } from "../hosts/blocks.js";
import { mend } from "../mend/mend.js";
import type { Source } from "../source/source.js";
import { isHost, type SyntaxName } from "../source/syntax-name.js";
import { readCss } from "./reading/css.js";
import { readLess } from "./reading/less.js";
import { readMarkup } from "./reading/markup.js";
import { Recorder } from "./reading/recorder.js";
import { readSass } from "./reading/sass.js";
import { mayHaveNamesInCss, readScript } from "./reading/script.js";
import type { Summary } from "./summary.js";

const READERS: Partial<Record<SyntaxName, typeof readCss>> = { scss: readSass, less: readLess };

/** Text that is being typed is mostly broken, so it is read as it was meant. */
export function summarize(path: string, file: Source): Summary {
  const recorder = new Recorder(path);
  const isScript = file.syntax === "script";
  for (const sheet of isScript && !mayHaveNamesInCss(file) ? [] : sheetsOf(file)) {
    const draft = mend(sheet);
    recorder.typedAt = (offset) => sheet.offsetInFile(draft.originalOffset(offset));
    (READERS[sheet.syntax] ?? readCss)(recorder, draft.tree);
  }
  if (isHost(file.syntax)) readMarkup(recorder, file);
  if (isScript) readScript(recorder, file);
  return recorder.finish();
}
