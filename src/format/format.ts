import type { Source } from "../source/source.js";
import { parseTree } from "../syntax/parser.js";
import { Layout } from "./layout/layout.js";
import type { FormatOptions } from "./options.js";
import { StatementPrinter } from "./print/statements.js";
import { TokenPrinter } from "./print/token-printer.js";
import { verifyMeaning } from "./safety/verify.js";
import { requireSoundStructure } from "./structure.js";

/**
 * The formatted stylesheet as UTF-8, without a byte-order mark. Throws a `CssSyntaxError` for broken
 * structure and a `FormatterBug` if the output would mean something else.
 *
 * `origins` receives pairs of a byte position in the output and the source offset that it came from.
 */
export function formatSource(source: Source, options: FormatOptions, origins?: number[]): Buffer {
  const tree = parseTree(source);
  requireSoundStructure(tree.tokens);
  const layout = new Layout(source, options);
  const printer = new TokenPrinter(tree.tokens, layout, options);
  printer.origins = origins;
  new StatementPrinter(printer).stylesheet(tree);
  const { output, codes } = layout.finish();
  verifyMeaning(tree, codes);
  return output;
}
