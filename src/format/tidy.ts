// Most of a repository is formatted already. A regular expression runs as machine code from the
// start, so it recognises such statements far sooner than they could be tokenized, printed and checked.
//
// It accepts only a simple subset of what the printer writes. A mistake here could leave text
// unformatted but never change it, and a property test compares the output with and without it.
import { Char } from "../source/char.js";
import type { Source } from "../source/source.js";
import { skipWhitespace } from "../syntax/characters.js";
import type { Skipper } from "../syntax/tokenizer.js";
import type { FormatOptions } from "./options.js";
import { DEEPEST_BLOCK, tidyPatterns } from "./tidy-patterns.js";

const NO_MATCH = -1;

export class TidyStatements implements Skipper {
  private readonly declarations: RegExp;
  private readonly selectors: RegExp;
  private readonly unitsPerLevel: number;

  constructor(
    options: FormatOptions,
    private readonly lineEnd: string,
  ) {
    const patterns = tidyPatterns(options, lineEnd);
    this.declarations = new RegExp(patterns.declarations, "y");
    this.selectors = new RegExp(patterns.selectors, "y");
    this.unitsPerLevel = options.useTabs ? 1 : options.tabWidth;
  }

  skip({ text, codes }: Source, start: number, depth: number): number {
    const { lineEnd } = this;
    const indent = depth * this.unitsPerLevel;
    if (
      depth >= DEEPEST_BLOCK ||
      start <= indent ||
      codes[start - indent - 1] !== lineEnd.charCodeAt(lineEnd.length - 1)
    ) {
      return start;
    }
    let end = start;
    for (let line = start - indent; ;) {
      const next = this.statements(text, codes, line, indent);
      if (next === NO_MATCH) return end;
      end = next;
      line = end + lineEnd.length * (text.startsWith(lineEnd, end + lineEnd.length) ? 2 : 1);
    }
  }

  /** Where a rule, or a run of declarations, ends that starts on the line at `line`. A line end follows it. */
  private statements(text: string, codes: Uint8Array, line: number, indent: number): number {
    const { lineEnd } = this;
    const body = endOf(this.selectors, text, codes, line, indent);
    if (body === NO_MATCH) return endOf(this.declarations, text, codes, line, indent);
    const bodyEnd = endOf(this.declarations, text, codes, body, indent + this.unitsPerLevel);
    const closer = bodyEnd + lineEnd.length + indent;
    if (bodyEnd === NO_MATCH || codes[closer] !== Char.CloseCurly || !text.startsWith(lineEnd, closer + 1)) {
      return NO_MATCH;
    }
    return indent === 0 || text.startsWith(text.slice(line, line + indent), closer - indent) ? closer + 1 : NO_MATCH;
  }
}

function endOf(pattern: RegExp, text: string, codes: Uint8Array, line: number, indent: number): number {
  if (skipWhitespace(codes, line) !== line + indent) return NO_MATCH;
  pattern.lastIndex = line;
  return pattern.test(text) ? pattern.lastIndex : NO_MATCH;
}
