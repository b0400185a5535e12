// Steps over the JavaScript in a component. It knows only what can hide a brace: strings, comments, patterns, markup.
import { MAX_NESTING } from "../source/limits.js";
import { endOfMatch } from "../text/match.js";

export const NOT_CLOSED = -1;

const WORD = /[\w$\x80-\uffff]+/y;
const BEFORE_OPERAND = /^(?:return|typeof|instanceof|in|of|case|void|delete|new|await|yield|else|do|throw)$/;
const PATTERN = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,200}\]){1,500}\//y;
const FENCE = /---(?![^\s<])/y;

/** Takes the offset of a `<` and the depth so far, and returns the offset after that element or `NOT_CLOSED`. */
export type MarkupSkipper = (start: number, depth: number) => number;

export class ScriptSkipper {
  constructor(
    private readonly text: string,
    private readonly skipMarkup?: MarkupSkipper,
  ) {}

  /** The offset after the `}` that ends an expression, or after the `---` that ends front matter. */
  skip(from: number, until: "}" | "---", depth = 0): number {
    const { text } = this;
    // After an operand, `/` divides and `<` compares.
    let followsOperand = false;
    let braces = 0;
    for (let at = from; at !== NOT_CLOSED && at < text.length && depth < MAX_NESTING;) {
      const character = text[at];
      if (until === "---" && this.endOf(FENCE, at) > at) return at + until.length;
      if (character === until && braces === 0) return at + 1;
      if (character === "{" || character === "}") braces += character === "{" ? 1 : -1;
      const afterComment = this.skipComment(at);
      const word = this.endOf(WORD, at);
      if (afterComment !== at || character <= " ") {
        at = afterComment === at ? at + 1 : afterComment;
      } else if (word > at) {
        followsOperand = !BEFORE_OPERAND.test(text.slice(at, word));
        at = word;
      } else {
        const literal = this.skipLiteral(at, followsOperand, until === "}", depth);
        followsOperand = literal !== at || ")]}".includes(character) || (followsOperand && this.isPostfix(at));
        at = literal === at ? at + 1 : literal;
      }
    }
    return NOT_CLOSED;
  }

  /** Returns `at` where no comment starts. */
  skipComment(at: number): number {
    const { text } = this;
    if (text.startsWith("//", at)) return this.endOf(/[^\r\n]*/y, at);
    if (!text.startsWith("/*", at)) return at;
    const close = text.indexOf("*/", at + 2);
    return close < 0 ? NOT_CLOSED : close + 2;
  }

  /** A string or a template. A string that is not closed ends with its line. */
  skipQuoted(start: number, depth = 0): number {
    const { text } = this;
    const quote = text[start];
    for (let at = start + 1; at !== NOT_CLOSED && at < text.length;) {
      if (text[at] === quote || (quote !== "`" && text[at] === "\n")) return at + 1;
      if (quote === "`" && text.startsWith("${", at)) at = this.skip(at + 2, "}", depth + 1);
      else at += text[at] !== "\\" ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
    }
    return NOT_CLOSED;
  }

  /** Returns `at` where none starts. */
  private skipLiteral(at: number, followsOperand: boolean, mayBeMarkup: boolean, depth: number): number {
    if ("\"'`".includes(this.text[at])) return this.skipQuoted(at, depth);
    if (followsOperand) return at;
    if (mayBeMarkup && this.skipMarkup && this.endOf(/<[a-z>]/iy, at) > at) return this.skipMarkup(at, depth + 1);
    return this.endOf(PATTERN, at);
  }

  /** `a++`, `a--` and TypeScript's `a!` are still operands. */
  private isPostfix(at: number): boolean {
    const { text } = this;
    return text[at] === "!" || ("+-".includes(text[at]) && (text[at + 1] === text[at] || text[at - 1] === text[at]));
  }

  private endOf(pattern: RegExp, at: number): number {
    return endOfMatch(pattern, this.text, at) ?? at;
  }
}
