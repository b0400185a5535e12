// `//` in CSS: a comment from another language, a rule that was switched off by its first line, or a bare URL.
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { Edit, Range } from "../text/edits.js";
import { endOfMatch } from "../text/match.js";
import { quote } from "../text/shorten.js";
import type { Mend } from "./draft.js";
import { type Certainty, type Fix, fixOf, replacement, safeIf } from "./fix.js";
import type { Mistake } from "./mistake.js";

const LONGEST_LINE = 1000;
/** Of a block that is all comments. */
const MOST_LINES = 500;

const HINT = "Browsers read it as CSS, and drop the declaration or rule after it. Use /* … */.";

/** A host with a dot in it, or with a port or a path after it. */
const ADDRESS = /\/\/[\w-]+(?:[.:/][\w~%?#&=+@-]*)+/y;
/** Where a value or an import may start, or go on. */
const BEFORE_VALUE = /(?:[\w-][ \t]?:[^;{}\r\n]{0,200}|@import[ \t]{1,8})$/i;
const IN_CUSTOM_PROPERTY = /--[\w-]{1,200}[ \t]?:[^;{}\r\n]{0,200}$/;
const ONLY_COMMENT = /^[ \t]*(?:\/\/|$)/;

/** Reads each `//` of one stylesheet. Its tokens are as a browser has them, to which `//` is two slashes. */
export class LineCommentMender {
  private readonly text: string;
  private readonly bracesBalance: boolean;

  constructor(private readonly tokens: Tokens) {
    this.text = tokens.source.text;
    this.bracesBalance = tokens.problems.every(({ token }) => !/^[{}]$/.test(tokens.raw(token)));
  }

  mendAt(start: number): Mend {
    const address = this.bareAddress(start);
    if (address) return address;
    const line = { start, end: this.lineEnd(start) };
    const { opener, closer } = this.unpairedBraces(line);
    if (closer !== undefined) return this.beforeBrace(start, this.tokens.start(closer));
    if (opener !== undefined) return this.openingBlock(line, opener);
    const isMinified = /\}\S/.test(this.text.slice(start, line.end));
    return this.comment(line, this.toBlockComments([line], safeIf(!isMinified && !this.holdsLoneBrace(line))));
  }

  private bareAddress(start: number): Mend | undefined {
    const { text } = this;
    const end = endOfMatch(ADDRESS, text, start);
    const before = text.slice(Math.max(0, start - LONGEST_LINE / 2), start);
    if (end === undefined || !BEFORE_VALUE.test(before)) return undefined;
    const mend = { start, end, text: "url()" };
    // A script may want just that.
    if (IN_CUSTOM_PROPERTY.test(before)) return mend;
    const finding: Mistake = {
      rule: "invalid-url",
      start,
      end,
      message: `The address ${quote(text.slice(start, end))} is not in "url()"`,
      hint: 'Browsers drop the declaration. Put it in "url()".',
      fixes: [replacement(mend, `url(${text.slice(start, end)})`, "guess")],
    };
    return { ...mend, finding, isGuess: true };
  }

  /** The first `}` of a line that closes a block of live code, and the first `{` whose block goes on after it. */
  private unpairedBraces({ start, end }: Range): { opener?: number; closer?: number } {
    const { tokens } = this;
    for (let token = tokens.at(start); tokens.start(token) < end; token++) {
      const kind = tokens.kind(token);
      if (kind !== TokenKind.OpenCurly && kind !== TokenKind.CloseCurly) continue;
      const partner = tokens.partner(token);
      if (partner < 0 || partner === tokens.count) continue;
      if (kind === TokenKind.OpenCurly && tokens.start(partner) >= end) return { opener: token };
      const closesLiveBlock = tokens.start(partner) < start && !this.isCommentLine(tokens.start(partner));
      if (closesLiveBlock && this.bracesBalance) return { closer: token };
    }
    return {};
  }

  /** As in minified CSS, the comment stops short of its block's end. */
  private beforeBrace(start: number, end: number): Mend {
    return this.comment({ start, end }, this.toBlockComments([{ start, end }], "guess"));
  }

  /** The lines of a block that are all comments are one mistake, as no one of them can be mended alone. */
  private openingBlock(line: Range, opener: number): Mend {
    const { tokens } = this;
    const closer = tokens.start(tokens.partner(opener));
    const lines = this.commentLinesAfter(line, closer);
    const last = lines.at(-1) ?? line;
    if (last.end > closer) {
      return this.comment({ start: line.start, end: last.end }, this.toBlockComments([line, ...lines], "safe"));
    }
    if (!this.bracesBalance || this.isCommentLine(closer)) {
      return this.comment(line, this.toBlockComments([line], "guess"));
    }
    const rule = { start: line.start, end: closer + 1 };
    const hint = "Browsers read it as part of the selector, and drop this rule. Put /* … */ round the whole rule.";
    return this.comment(rule, this.toBlockComments([rule], "guess"), hint);
  }

  /** The comments that follow a line without any code between, up to the line of an offset. */
  private commentLinesAfter({ start }: Range, last: number): Range[] {
    const { lines } = this.tokens.source;
    const comments: Range[] = [];
    for (let line = lines.lineAt(start) + 1; line <= lines.count && lines.startOf(line) <= last; line++) {
      const text = this.text.slice(lines.startOf(line), lines.endOf(line));
      if (!ONLY_COMMENT.test(text) || comments.length === MOST_LINES) break;
      if (text.includes("//")) {
        comments.push({ start: lines.startOf(line) + text.indexOf("//"), end: lines.endOf(line) });
      }
    }
    return comments;
  }

  private comment({ start, end }: Range, fixes: Fix[] | undefined, hint = HINT): Mend {
    const message = '"//" does not start a comment in CSS';
    return {
      start,
      end,
      text: "",
      finding: { rule: "double-slash-comment", start, end: start + 2, message, hint, fixes },
    };
  }

  private toBlockComments(comments: Range[], certainty: Certainty): Fix[] | undefined {
    const { text } = this;
    const bodies = comments.map(({ start, end }) => withoutFinalSpaces(text.slice(start, end)));
    if (bodies.some((body) => body.includes("*/"))) return undefined;
    const edits = comments.flatMap(({ start }, index): Edit[] => {
      const end = start + bodies[index].length;
      return [
        { start, end: start + 2, text: "/*" },
        { start: end, end, text: bodies[index][2] === " " || bodies[index].endsWith("/") ? " */" : "*/" },
      ];
    });
    const standsApart = /^$|[\s;{}]/.test(text.charAt(comments[0].start - 1));
    const isPlain = standsApart && bodies.every((body) => body.length < LONGEST_LINE);
    return [fixOf("Change to /* … */", isPlain ? certainty : "guess", ...edits)];
  }

  private holdsLoneBrace({ start, end }: Range): boolean {
    const line = this.text.slice(start, end);
    return line.split("{").length !== line.split("}").length;
  }

  /** Whether a `//` comes before the offset on its line. */
  private isCommentLine(offset: number): boolean {
    const { lines } = this.tokens.source;
    const start = Math.max(lines.startOf(lines.lineAt(offset)), offset - LONGEST_LINE);
    return /(?:^|\s)\/\//.test(this.text.slice(start, offset));
  }

  private lineEnd(offset: number): number {
    const { lines } = this.tokens.source;
    return lines.endOf(lines.lineAt(offset));
  }
}

/** `trimEnd` would take a no-break space too, which may be half of a character that was misread. */
function withoutFinalSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}
