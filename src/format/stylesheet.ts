import { explainBrokenStructure } from "../mend/mend.js";
import type { Source } from "../source/source.js";
import { parseTree } from "../syntax/parser.js";
import { CssSyntaxError } from "../syntax/syntax-error.js";
import { Layout } from "./layout/layout.js";
import type { LineOrigins } from "./line-origins.js";
import type { FormatSettings } from "./options.js";
import { StatementPrinter } from "./print/statements.js";
import { TokenPrinter } from "./print/token-printer.js";
import { verifyMeaning } from "./safety/verify.js";
import { factsOf } from "./sheet-facts.js";
import { requireSoundStructure } from "./structure.js";

/**
 * The formatted text of one stylesheet. Throws a `CssSyntaxError` for broken structure, and a `FormatterBug` if the
 * output would mean something else.
 */
export function formatStylesheet(source: Source, settings: FormatSettings, { frame, origins }: Extras = {}): string {
  const tree = parseTree(source);
  requireSoundStructure(tree.tokens);
  const facts = factsOf(tree);
  const layout = new Layout(source, settings, frame?.margin);
  const printer = new StatementPrinter(new TokenPrinter(tree.tokens, layout, settings, facts, origins));
  if (frame) printer.betweenTags(tree, frame.isIndented);
  else printer.stylesheet(tree);
  const output = layout.toString();
  if (output !== source.text) verifyMeaning(tree, source.rewritten(output), facts);
  return output;
}

/** How the text of a `<style>` block stands in its host. */
export interface Frame {
  /** The indentation of its tags. */
  margin: string;
  /** Whether the text is one level further in. */
  isIndented: boolean;
}

interface Extras {
  frame?: Frame;
  /** Is filled for a source map. */
  origins?: LineOrigins;
}

/** Is told of a stylesheet that is too broken to format, and which therefore stays as it is. */
export type OnBroken = (error: CssSyntaxError) => void;

export function unlessBroken(source: Source, onBroken: OnBroken, format: () => string): string {
  try {
    return format();
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    onBroken(explainBrokenStructure(source, error));
    return source.text;
  }
}
