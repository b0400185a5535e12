import { Char } from "../../source/char.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { Mark } from "../layout/marks.js";
import { printMediaQueries } from "./media.js";
import type { SelectorPrinter } from "./selectors.js";
import type { TokenPrinter } from "./token-printer.js";
import { itemEnd } from "./value-parts.js";
import { Flow, isOpaque, type ValuePrinter } from "./values.js";

const enum Prelude {
  MediaQueries,
  Value,
  UnbrokenValue,
  Selectors,
  NamedSelectors,
}

/** How each prelude is printed. Any other, such as those of `@container` and `@apply`, stays as typed. */
const PRELUDES = new Map<string, Prelude>([
  ["media", Prelude.MediaQueries],
  ["custom-media", Prelude.MediaQueries],
  ["namespace", Prelude.UnbrokenValue],
  ["custom-selector", Prelude.NamedSelectors],
  ...["nest", "extend", "at-root"].map((name) => [name, Prelude.Selectors] as const),
  ...["import", "supports", "function", "use", "forward", "return", "debug"].map(
    (name) => [name, Prelude.Value] as const,
  ),
  ...["mixin", "define-mixin", "add-mixin", "include"].map((name) => [name, Prelude.Value] as const),
  ...["if", "else", "for", "each", "while"].map((name) => [name, Prelude.Value] as const),
]);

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
    if (tokens.hasEscape(keyword) || (from === keyword + 1 && from < to && continuesName(tokens.kind(from)))) {
      return print.copyToEdge(keyword, tokens.trimSpace(keyword, preludeEnd));
    }
    print.lowerCase(keyword);
    if (from === to) return;
    out.char(Char.Space);
    const prelude = PRELUDES.get(tokens.lowerName(keyword));
    if (prelude === Prelude.Selectors) this.selectorList(from, to);
    else if (prelude === Prelude.NamedSelectors) this.namedSelectorList(from, to);
    else if (prelude === undefined || isOpaque(tokens, from, to)) print.copyToEdge(from, to);
    else if (prelude === Prelude.MediaQueries) printMediaQueries(print, from, to);
    else this.value(from, to);
    if (prelude === Prelude.UnbrokenValue) out.keepUnbroken();
  }

  private value(from: number, to: number): void {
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
