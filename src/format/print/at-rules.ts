import { Char } from "../../source/char.js";
import { selectorPreludeOf, takesMediaQueries } from "../../syntax/at-rules.js";
import { hasLineComment } from "../../syntax/line-comments.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { isAuthorsName } from "../../vocabulary/letter-case.js";
import { Mark } from "../layout/marks.js";
import { printMediaQueries } from "./media.js";
import type { SelectorPrinter } from "./selectors.js";
import type { TokenPrinter } from "./token-printer.js";
import { itemEnd } from "./value-parts.js";
import { Flow, isOpaque, type ValuePrinter } from "./values.js";

/** Prettier lays these preludes out like values. Those of `@container`, `@apply` and most others stay as typed. */
const LAID_OUT_AS_VALUE = new Set(
  `import namespace supports function use forward return debug
   mixin define-mixin add-mixin include if else for each while`.split(/\s+/),
);

/** Prints the name and prelude of at-rules. */
export class AtRulePrinter {
  constructor(
    private readonly print: TokenPrinter,
    private readonly values: ValuePrinter,
    private readonly selectors: SelectorPrinter,
  ) {}

  head(keyword: number, preludeEnd: number): void {
    const { print } = this;
    const { tokens, out } = print;
    const from = tokens.skipSpace(keyword + 1, preludeEnd);
    const to = tokens.trimSpace(from, preludeEnd);
    const runsOn = from === keyword + 1 && from < to && continuesName(tokens.kind(from));
    if (runsOn || tokens.hasEscape(keyword) || hasLineComment(tokens, from, to)) {
      return print.copyToEdge(keyword, tokens.trimSpace(keyword, preludeEnd));
    }
    if (isAuthorsName(tokens, keyword)) print.copy(keyword, keyword + 1);
    else print.lowerCase(keyword);
    if (from === to) return;
    out.char(Char.Space);
    this.prelude(tokens.lowerName(keyword), from, to);
  }

  private prelude(name: string, from: number, to: number): void {
    const { print } = this;
    const selectors = selectorPreludeOf(name);
    if (name === "at-root") this.rootSelectors(from, to);
    else if (selectors === "list") this.selectorList(from, to);
    else if (selectors === "named-list") this.namedSelectorList(from, to);
    else if (isOpaque(print.tokens, from, to)) print.copyToEdge(from, to);
    else if (takesMediaQueries(name)) printMediaQueries(print, from, to);
    else if (LAID_OUT_AS_VALUE.has(name)) this.value(from, to);
    else print.copyToEdge(from, to);
    if (name === "namespace") print.out.keepUnbroken();
  }

  value(from: number, to: number): void {
    const { tokens, out } = this.print;
    if (itemEnd(tokens, from, to) === to) return this.values.sequence(from, to, Flow.Fill, false);
    out.mark(Mark.Fill);
    this.values.list(from, to, Mark.FillLine);
    out.mark(Mark.Close);
  }

  private selectorList(from: number, to: number): void {
    const { tokens, out } = this.print;
    out.mark(tokens.find(TokenKind.Comma, from, to) < to ? Mark.IndentedGroup : Mark.Group);
    this.selectors.inline(from, to);
    out.mark(Mark.Close);
  }

  /** Each has a line of its own, as in a rule. */
  private rootSelectors(from: number, to: number): void {
    const { tokens, out } = this.print;
    out.mark(Mark.IndentedGroup);
    if (tokens.find(TokenKind.Comma, from, to) < to) out.forceBreak();
    this.selectors.inline(from, to);
    out.mark(Mark.Close);
  }

  /** `:--heading h1, h2`: the name, then the selectors that it stands for. */
  private namedSelectorList(from: number, to: number): void {
    const { print } = this;
    const { tokens, out } = print;
    const nameEnd = tokens.find(TokenKind.Whitespace, from, to);
    if (nameEnd === to || tokens.isDelim(nameEnd - 1, Char.Backslash)) return print.copyToEdge(from, to);
    print.copy(from, nameEnd);
    out.mark(Mark.IndentedGroup);
    out.line(Mark.Line);
    this.selectors.inline(nameEnd + 1, to);
    out.mark(Mark.Close);
  }
}

/** To a plugin, the name in `@color: red` or `@icon.large` runs on past the at-keyword. */
function continuesName(kind: TokenKind): boolean {
  return (
    kind !== TokenKind.OpenParen &&
    kind !== TokenKind.OpenSquare &&
    kind !== TokenKind.String &&
    kind !== TokenKind.Comment
  );
}
