import type { Source } from "../source/source.js";
import { isHost } from "../source/syntax-name.js";
import { formatBlocks } from "./blocks.js";
import type { LineOrigins } from "./line-origins.js";
import { type FormatSettings, lineEndFor } from "./options.js";
import { isKeptByPragma, withPragma } from "./pragma.js";
import { formatStylesheet, type OnBroken, unlessBroken } from "./stylesheet.js";

/**
 * The formatted text of a file, without a byte-order mark. Throws a `FormatterBug` if it would mean something else.
 * `origins` is filled for a source map.
 */
export function formatSource(
  source: Source,
  settings: FormatSettings,
  onBroken: OnBroken,
  origins?: LineOrigins,
): string {
  if (isKeptByPragma(source, settings)) return source.text;
  if (isHost(source.syntax)) return formatBlocks(source, settings, onBroken);
  return unlessBroken(source, onBroken, () => {
    const output = formatStylesheet(source, settings, { origins });
    if (!settings.insertPragma) return output;
    const marked = withPragma(source.rewritten(output), lineEndFor(source.text, settings));
    origins?.followEditAtStart(output, marked);
    return marked;
  });
}
