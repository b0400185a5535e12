// Mistakes that change where tokens start and end. After each, scanning goes on as if it were mended.
import { asciiLowerCase, Char } from "../source/char.js";
import type { Source } from "../source/source.js";
import { isNameCode, isNewline, isQuote, startsWithWord } from "../syntax/characters.js";
import { startsLineComment } from "../syntax/line-comments.js";
import type { Scanner } from "../syntax/scanner.js";
import { syntaxNamed, syntaxOf } from "../syntax/syntaxes.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { endOfMatch } from "../text/match.js";
import { quote } from "../text/shorten.js";
import { mendCharacters } from "./characters.js";
import type { Mend } from "./draft.js";
import { insertion } from "./fix.js";
import { FullWidthMender } from "./full-width.js";
import { closeString, closeUrl, quoteUrl } from "./lexical-fixes.js";
import { LineCommentMender } from "./line-comments.js";
import type { Mistake } from "./mistake.js";

const NONE = -1;
const HOLDS_ANY_TEXT = [TokenKind.String, TokenKind.Comment, TokenKind.Url];
const CONFLICT_MARKER = /(?:<{7}|={7}|>{7}|\|{7})(?=[ \r\n]|$)/y;
const WRAPPER = /<\/?style(?:\s[^<>]*)?>|`{3,}[\w-]*/iy;
const REST_OF_WRAPPED_URL = /(?:[^;(){}]|;base64){1,65536}\)/y;
/** How far an unquoted URL is searched for its own `)`. */
const LONGEST_SEARCH = 1 << 16;

export function mendTokens(tokens: Tokens): Mend[] {
  return isSuspect(tokens)
    ? new TokenMender(tokens).run(tokens.kind(0) === TokenKind.FrontMatter ? tokens.end(0) : 0)
    : [];
}

/**
 * Whether the text is worth scanning again: it has a problem, or a telling character outside strings,
 * comments and URLs.
 */
function isSuspect(tokens: Tokens): boolean {
  const { text, isAscii } = tokens.source;
  const isInCode = ({ index }: RegExpExecArray): boolean => !HOLDS_ANY_TEXT.includes(tokens.kind(tokens.at(index)));
  const occurs = (pattern: RegExp): boolean => {
    for (const match of text.matchAll(pattern)) if (isInCode(match)) return true;
    return false;
  };
  return (
    tokens.problems.length > 0 || occurs(/\/\/|<{7}|={7}|>{7}|<\/?style|```/gi) || (!isAscii && occurs(/[^\0-\x7f]+/g))
  );
}

class TokenMender {
  private readonly mends: Mend[] = [];
  private readonly source: Source;
  private readonly scanner: Scanner;
  private readonly lineComments: LineCommentMender;
  private readonly fullWidth: FullWidthMender;
  private readonly text: string;
  /** The first string of this line that seems to have closed at the quote that opens the next. */
  private overrunString = NONE;
  /** Scanning goes back to such a string only once for each stretch of text, to stay linear. */
  private rescannedUpTo = 0;
  /** No `)` comes before this `url(`, so the scanner need not look for one again. */
  private lastUnclosedUrl = NONE;
  private isInConflict = false;
  private hasUnclosedComment = false;
  private hasWrapper = false;

  constructor(tokens: Tokens) {
    const source = (this.source = tokens.source);
    this.scanner = syntaxOf(tokens).scanner(source);
    this.text = source.text;
    this.lineComments = new LineCommentMender(tokens);
    this.fullWidth = new FullWidthMender(source);
  }

  run(from: number): Mend[] {
    const { scanner, text } = this;
    scanner.offset = from;
    while (scanner.offset < text.length) {
      const start = scanner.offset;
      scanner.endedInsideToken = false;
      if (
        start < this.lastUnclosedUrl &&
        startsWithWord(this.source.codes, start, "url(") &&
        !isQuote(this.source.codes[start + 4])
      ) {
        this.badUrl(start);
      } else this.inspect(scanner.next(), start, scanner.offset);
    }
    return this.mends;
  }

  private inspect(kind: TokenKind, start: number, end: number): void {
    const isCutShort = this.scanner.endedInsideToken;
    switch (kind) {
      case TokenKind.String:
        return isCutShort ? this.unclosedString(start, end) : this.noteOverrun(start, end);
      case TokenKind.BadString:
        return this.unclosedString(start, end);
      case TokenKind.Url:
      case TokenKind.BadUrl:
        if (!isCutShort && kind === TokenKind.Url) return;
        this.lastUnclosedUrl = start + asciiLowerCase(this.text.slice(start, end)).lastIndexOf("url(");
        return this.badUrl(start);
      case TokenKind.Comment:
        return isCutShort ? this.unclosedComment(start) : undefined;
      case TokenKind.BadTemplate:
        return this.unclosedTag(start, end);
      case TokenKind.Delim:
        return this.delimiter(start);
      case TokenKind.Ident:
      case TokenKind.Function:
      case TokenKind.AtKeyword:
      case TokenKind.Hash:
      case TokenKind.Dimension:
        if (this.hasNonAscii(start, end)) {
          for (const mend of this.fullWidth.mendsIn(start, end)) this.add(mend, end);
          for (const mend of mendCharacters(this.text, start, end)) this.add(mend, Math.max(mend.end, end));
        }
    }
  }

  private hasNonAscii(start: number, end: number): boolean {
    const { codes } = this.source;
    while (start < end && codes[start] !== Char.NonAscii) start++;
    return start < end;
  }

  private add(mend: Mend, resumeAt = mend.end): void {
    this.mends.push(mend);
    this.scanner.offset = resumeAt;
  }

  private lineEnd(offset: number): number {
    const { lines } = this.source;
    return lines.endOf(lines.lineAt(offset));
  }

  private delimiter(start: number): void {
    const { text } = this;
    if (startsLineComment(text, start)) return this.add(this.lineComments.mendAt(start));
    WRAPPER.lastIndex = start;
    if (WRAPPER.test(text)) return this.wrapper(start, WRAPPER.lastIndex);
    CONFLICT_MARKER.lastIndex = start;
    if ((start === 0 || isNewline(this.source.codes[start - 1])) && CONFLICT_MARKER.test(text)) this.conflict(start);
  }

  /** What was pasted round the CSS is one mistake, though it has two ends. */
  private wrapper(start: number, end: number): void {
    const isTag = this.text[start] === "<";
    const finding: Mistake = {
      rule: "invalid-statement",
      start,
      end,
      message: `${isTag ? "The HTML tag" : "The Markdown fence"} ${quote(this.text.slice(start, end))} does not belong in a stylesheet`,
      hint: "Browsers read it as part of a selector, and drop the rule after it. Remove it, at both ends.",
    };
    this.add({ start, end, text: " ", finding: this.hasWrapper ? undefined : finding });
    this.hasWrapper = true;
  }

  private unclosedTag(start: number, end: number): void {
    if (syntaxNamed(this.source.syntax).hasInterpolation) return this.unclosedInterpolation(start, end);
    const message = `Unclosed template tag ${quote(this.text.slice(start, end))}`;
    const finding: Mistake = {
      rule: "unclosed-bracket",
      start,
      end,
      message,
      hint: "The template cannot be filled in. Close it.",
    };
    this.add({ start, end: this.lineEnd(start), text: "{{}}", finding, isGuess: true });
  }

  private unclosedInterpolation(start: number, end: number): void {
    const isScript = this.text[start] === "`";
    const closer = isScript ? "`" : "}";
    const span = { start, end: isScript ? start + 1 : end };
    const message = `Missing "${closer}" to close "${this.text.slice(span.start, span.end)}"`;
    const finding: Mistake = { rule: "unclosed-bracket", ...span, message, hint: "The compiler stops here. Close it." };
    this.add({ ...span, text: "a", finding, isGuess: true });
  }

  /** Keeps our side of the conflict, and reports it once. */
  private conflict(start: number): void {
    const { text } = this;
    const isOpening = text[start] === "<";
    const isReported = !isOpening && this.isInConflict;
    this.isInConflict = isOpening;
    const closing = isReported ? text.indexOf(">>>>>>>", start) : NONE;
    const hint = "Browsers drop the CSS next to each marker. Keep one side, and delete the markers.";
    const finding: Mistake = {
      rule: "merge-conflict",
      start,
      end: start + 7,
      message: "Unresolved merge conflict",
      hint,
    };
    this.add({
      start,
      end: this.lineEnd(closing === NONE ? start : closing),
      text: "",
      finding: isReported ? undefined : finding,
    });
  }

  private noteOverrun(start: number, end: number): void {
    if (
      !isNameCode(this.source.codes[end]) ||
      start < this.rescannedUpTo ||
      !/[;}]/.test(this.text.slice(start, end))
    ) {
      return;
    }
    if (this.overrunString === NONE || this.lineEnd(this.overrunString) < start) this.overrunString = start;
  }

  private unclosedString(noticedAt: number, end: number): void {
    const { text, overrunString } = this;
    const start = overrunString !== NONE && this.lineEnd(overrunString) >= noticedAt ? overrunString : noticedAt;
    while ((this.mends.at(-1)?.start ?? NONE) > start) this.mends.pop();
    this.overrunString = NONE;
    if (start < noticedAt) this.rescannedUpTo = end;
    // The quote belongs before the punctuation that ends the line or, in minified CSS, the declaration.
    const line = text
      .slice(start, end)
      .replace(/[#@$]\{[^{}]*\}/g, (interpolation) => "a".repeat(interpolation.length));
    const isMinified = start < noticedAt || /}[\w.#@[:&]/.test(line);
    const ending = isMinified
      ? line.search(/[)\]]{0,8}[;{}]/)
      : line.search(/[)\]]{0,8}(?:\s?!important)?[;{,\s}]{0,8}(?:\/\*.{0,200})?$/);
    const guessedEnd = start + Math.max(1, ending);
    const fix = isMinified
      ? `A ${text[start]} is missing here or somewhere before here.`
      : `Add the closing ${text[start]}.`;
    const finding: Mistake = {
      rule: "unclosed-string",
      start,
      end: guessedEnd,
      message: "Unclosed string",
      hint: `Browsers end the string at the line's end, and drop what is around it. ${fix}`,
      fixes: [
        isMinified ? insertion(guessedEnd, text[start], "guess") : closeString(this.source, start, end, guessedEnd),
      ],
    };
    this.add({ start, end: finding.end, text: '""', finding, isGuess: true });
  }

  private badUrl(start: number): void {
    const { text } = this;
    const open = text.indexOf("(", start) + 1;
    const line = text.slice(open, Math.min(this.lineEnd(open), open + LONGEST_SEARCH));
    const close = closingParen(line);
    const span = { start, end: open };
    if (close !== NONE) {
      const hint = "Browsers drop the declaration. Put the URL in quotes; it cannot hold var() or other functions.";
      const finding: Mistake = {
        rule: "invalid-url",
        ...span,
        message: "An unquoted URL cannot hold a space, quote or parenthesis",
        hint,
        fixes: quoteUrl(text, open, open + close),
      };
      const isPluginSyntax = /^\s*[$@]|\$\(/.test(line);
      return this.add({
        start,
        end: open + close + 1,
        text: "url()",
        finding: isPluginSyntax ? undefined : finding,
        isGuess: true,
      });
    }
    const wrappedEnd = endOfMatch(REST_OF_WRAPPED_URL, text, open);
    if (wrappedEnd !== undefined) {
      const message = "An unquoted URL cannot go on over several lines";
      const finding: Mistake = {
        rule: "invalid-url",
        ...span,
        message,
        hint: "Browsers drop the declaration. Put it on one line.",
      };
      return this.add({ start, end: wrappedEnd, text: "url()", finding, isGuess: true });
    }
    const ending = line.search(/;(?!base64|charset|utf)|}/i);
    const end = open + (ending === NONE ? line.length : ending);
    const finding: Mistake = {
      rule: "unclosed-url",
      ...span,
      message: 'Missing ")" to close "url("',
      hint: 'Browsers drop everything up to the next ")".',
      fixes: [closeUrl(text, open, end)],
    };
    this.add({ start, end, text: "url()", finding, isGuess: true });
  }

  /** The comment is taken to end before the first line that looks like code. */
  private unclosedComment(start: number): void {
    const { text, source } = this;
    const lineEnd = this.lineEnd(start);
    const before = text.slice(source.lines.startOf(source.lines.lineAt(start)), start);
    const isInOneLineRule = before.lastIndexOf("{") > before.lastIndexOf("}");
    const closer = isInOneLineRule ? text.slice(start, lineEnd).indexOf("}") : NONE;
    const code = text.slice(lineEnd).search(/^(?![ \t]*\*)(?:.*[{}]|[ \t]*[\w-]+:.*;)[ \t]*$/m);
    const end = closer !== NONE ? start + closer : code === NONE ? text.length : lineEnd + code;
    const hint = 'Browsers ignore the rest of the file. Add "*/".';
    // Any later `/*` is inside this comment to a browser, and so no mistake of its own.
    const isFirst = !this.hasUnclosedComment;
    this.hasUnclosedComment = true;
    const fixes = [insertion(start + text.slice(start, end).trimEnd().length, " */", "guess")];
    const finding: Mistake = {
      rule: "unclosed-comment",
      start,
      end: start + 2,
      message: "Unclosed comment",
      hint,
      fixes,
    };
    this.add(isFirst ? { start, end, text: " ", finding } : { start, end: text.length, text: "" });
  }
}

function closingParen(line: string): number {
  for (let at = 0, depth = 1; at < line.length; at++) {
    if (line.startsWith("url(", at)) break;
    if (line[at] === "\\") at++;
    else if (line[at] === "(") depth++;
    else if (line[at] === ")" && --depth === 0) return at;
  }
  return NONE;
}
