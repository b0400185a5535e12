import { Char } from "../../source/char.js";
import { isLineComment } from "../../syntax/line-comments.js";
import { CONTROLS } from "../../syntax/scss/controls.js";
import { hasRootQuery } from "../../syntax/scss/root-query.js";
import type { Syntax } from "../../syntax/syntax.js";
import { isOpener, TokenKind } from "../../syntax/token-kind.js";
import { Mark } from "../layout/marks.js";
import type { Leeway } from "../leeway/leeway.js";
import type { AtRulePrinter } from "../print/at-rules.js";
import type { TokenPrinter } from "../print/token-printer.js";
import { isOpaque } from "../print/values.js";
import type { ExpressionPrinter } from "./expressions.js";
import { printRespelt } from "./respelt.js";

const MODULES = ["use", "forward"];
const TAKES_EXPRESSION = [...CONTROLS, ...MODULES, "mixin", "include", "function", "return", "debug", "import"];

/** Prints the heads of the at-rules that a compiler reads. */
export class PreprocessorAtRules {
  constructor(
    private readonly print: TokenPrinter,
    private readonly syntax: Syntax,
    private readonly values: ExpressionPrinter,
    private readonly plain: AtRulePrinter,
  ) {}

  /** False for one that is printed as in CSS. */
  head(keyword: number, stop: number, punctuation: " {" | ";"): boolean {
    const { print } = this;
    const { tokens, out } = print;
    const from = tokens.skipSpace(keyword + 1, stop);
    const to = tokens.trimSpace(from, stop);
    const isOwn = this.syntax.ownsAtRule(tokens, keyword);
    const isTight = from === keyword + 1 && this.syntax.heedsSpaceAfter(tokens, keyword);
    if (tokens.raw(keyword) === "@media" && from > keyword + 1 && tokens.includes(TokenKind.Interpolation, from, to)) {
      out.write("@media ");
      printRespelt(print, from, to, false);
      print.punctuate(from, to, punctuation);
    } else if (isTight || tokens.hasCapital(keyword) || this.syntax.isVariable(tokens, keyword)) {
      this.asTyped(keyword, tokens.trimSpace(keyword, stop), punctuation);
    } else {
      const isReadable = from < to && !isLineComment(tokens, to - 1) && !isOpaque(tokens, from, to);
      const takesExpression = TAKES_EXPRESSION.includes(tokens.value(keyword)) || hasRootQuery(tokens, keyword);
      if (!isOwn || !takesExpression || !isReadable) return false;
      this.expression(keyword, from, to, punctuation);
    }
    return true;
  }

  /** A detached ruleset gets a `;`, unless it is only a part of the value. */
  afterBlock(keyword: number, open: number, leeway: Leeway): void {
    const { tokens, out } = this.print;
    if (!this.syntax.isVariable(tokens, keyword)) return;
    const next = tokens.kind(tokens.skipTrivia(tokens.after(open), tokens.count));
    const isWhole = tokens.trimTrivia(keyword, open) === tokens.skipTrivia(keyword + 1, open) + 1 && !isOpener(next);
    if (next === TokenKind.Semicolon || (isWhole && leeway.allowsSemicolon())) out.char(Char.Semicolon);
  }

  /** To a compiler the name is case-sensitive, and to Less `@name ()` is no call and `@import"a"` no import. */
  private asTyped(keyword: number, end: number, punctuation: string): void {
    const { print } = this;
    const isBareName = print.tokens.skipSpace(keyword + 1, end) === end - 1 && print.tokens.raw(end - 1) === ":";
    print.copyToEdge(keyword, isBareName ? keyword + 1 : end);
    if (isBareName) print.out.char(Char.Colon);
    print.punctuate(keyword, end, punctuation);
  }

  private expression(keyword: number, from: number, to: number, punctuation: string): void {
    const { print, values } = this;
    const { tokens, out } = print;
    if (this.syntax.startsPlainCss(tokens, keyword)) values.owner = "text";
    else values.owner = MODULES.includes(tokens.value(keyword)) ? "module" : "at-rule";
    print.copy(keyword, keyword + 1);
    out.char(Char.Space);
    const isSpaced = this.syntax.isSpacedSignature(tokens, keyword, from, to);
    if (isSpaced) print.copy(from, from + 1);
    const first = isSpaced ? from + 2 : from;
    const isBracketed = tokens.kind(first) === TokenKind.OpenParen && tokens.after(first) === to && !isSpaced;
    // The brace of a condition that breaks goes on a line of its own.
    const movesBrace = values.isUnderControl && punctuation !== ";" && !isBracketed;
    if (movesBrace) out.mark(Mark.Group);
    this.plain.value(first, to);
    if (!movesBrace) return print.punctuate(first, to, punctuation);
    out.line(Mark.Line);
    out.mark(Mark.Close);
    out.char(Char.OpenCurly);
  }
}
