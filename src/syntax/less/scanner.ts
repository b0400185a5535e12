import { Char } from "../../source/char.js";
import { endOfMatch } from "../../text/match.js";
import { isDigit, isNameCode, skipName } from "../characters.js";
import { NOT_FOUND, PreprocessorScanner } from "../preprocessor-scanner.js";
import { TokenKind } from "../token-kind.js";

const DEEPEST = 16;

/** The `[key]` of `@{map[key]}`. */
const LOOK_UP = /\[[\w\s@$-]*\]/y;

/** https://lesscss.org/features/#variables-feature-variable-interpolation. JavaScript in backticks counts as one too. */
export class LessScanner extends PreprocessorScanner {
  /** The name of a variable or a mixin may start with a digit: `@2x`, `.3d()`. */
  override next(): TokenKind {
    const { codes, offset } = this;
    const code = codes[offset];
    if (code === Char.At && isNameCode(codes[offset + 1])) {
      return this.token(TokenKind.AtKeyword, skipName(codes, offset + 1));
    }
    if (code === Char.Dot && this.startsNumberedMixin(offset + 1)) return this.token(TokenKind.Delim, offset + 1);
    if (this.startsNumberedMixin(offset)) return this.token(TokenKind.Function, skipName(codes, offset) + 1);
    return super.next();
  }

  /** In a custom property, the slashes of `https://` start nothing. */
  protected override startsLineComment(at: number): boolean {
    return super.startsLineComment(at) && !(this.codes[at - 1] === Char.Colon && this.customValueBefore(at));
  }

  /** Only `url(~"…")` is. */
  protected isExpressionInUrl(start: string): boolean {
    return /^\s*~["']/.test(start);
  }

  protected startsInterpolation(at: number): boolean {
    const code = this.codes[at];
    return (
      code === Char.Backtick || ((code === Char.At || code === Char.Dollar) && this.codes[at + 1] === Char.OpenCurly)
    );
  }

  /** They nest, as in `@{a-@{b}}`. */
  protected endOfInterpolation(start: number): number {
    const { codes } = this;
    if (codes[start] === Char.Backtick) return codes.indexOf(Char.Backtick, start + 1) + 1 || NOT_FOUND;
    let at = start;
    for (let depth = 0; ; at = this.skipLookUps(skipName(codes, at))) {
      if (codes[at] !== Char.Backtick && this.startsInterpolation(at) && depth < DEEPEST) {
        depth++;
        at += 2;
      } else if (codes[at++] !== Char.CloseCurly) return NOT_FOUND;
      else if (--depth === 0) return at;
    }
  }

  private skipLookUps(at: number): number {
    for (let end; (end = endOfMatch(LOOK_UP, this.text, at)) !== undefined;) at = end;
    return at;
  }

  private startsNumberedMixin(name: number): boolean {
    const { codes } = this;
    return isDigit(codes[name]) && codes[name - 1] === Char.Dot && codes[skipName(codes, name)] === Char.OpenParen;
  }
}
