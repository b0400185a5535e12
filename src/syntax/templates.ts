// The tags of template engines, each read as one token: what they hold is not CSS, and may have any quote or brace.
// A `{{ }}` that only fills something in, and `#{ }`, are left to the parser, as brackets.
import { Char } from "../source/char.js";
import type { Source } from "../source/source.js";
import { endOfMatch } from "../text/match.js";
import { isNewline, skipEscapeInString } from "./characters.js";
import { Scanner } from "./scanner.js";
import { TemplateSpans } from "./template-spans.js";
import { TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

/** A bare `{%` is CSS in `a{%b{width:1%}}`, so it counts only with its end in sight. */
const TIGHT_TAG = /\{%[^{};]*?%\}/;
/** What Handlebars, Mustache and Go have for `{% %}`. */
const DOUBLE_BRACE_CONTROL =
  /\{\{[-~]?\s*(?:[#/^>]|(?:if|else|end|range|with|block|define|template)(?=[\s}~]))[^{};]*\}\}/;
/** Not a plugin's `#{$a}` or `a{$b:1}`. */
const SMARTY_VARIABLE = /(?<!#)\{\$(?![\w-]*\s*:)[^{};\r\n]+\}/;
const SMARTY_FUNCTION =
  /\{(?:\/[a-z_]+|literal|strip|nocache|[lr]delim|(?:foreach|section)?else|(?:(?:else ?)?if|for|foreach|while|include|block)[ (][^{};\r\n]*|[a-z_]+ [a-z_]+=[^{};\r\n]*)\}/;
const BLADE_ECHO = /\{!![^{}]*!!\}/;
/** Those of JSP and FreeMarker. */
const ELEMENT = /<\/?(?:(?:c|fmt|jsp|spring):|#)[a-z](?:[^<>"]|"[^<"]*"){0,500}>/;

const WHOLE_TAG = anyOf([TIGHT_TAG, DOUBLE_BRACE_CONTROL, SMARTY_VARIABLE, SMARTY_FUNCTION, BLADE_ECHO, ELEMENT], "y");
const OPEN_TAG = /\{[%#][-+~]?\s|\$\{|<%|<\?(?:php\b|=)/iy;

/** Only its `@end…` tells Blade from the plugins that have an `@if`. */
const BLADE_END = /@end(?:if|unless|isset|empty|for|while|switch|auth|guest|env|verbatim|php)/;
const BLADE_DIRECTIVE =
  /\B@(?:(?:end[a-z]+|else|verbatim)(?![\w-])|(?:(?:else)?if|unless|isset|empty|for|foreach|forelse|while|switch|case|default|break|continue|auth|guest|env|php|include|yield|stack)(?![\w-])(?: ?\((?:[^()\r\n]|\((?:[^()\r\n]|\([^()\r\n]{0,200}\)){0,200}\)){0,200}\))?)/y;

const MAY_HOLD_TAG = anyOf([/\{[%#{$!]|\$\{|<[%?#]|\*[}@]/, SMARTY_FUNCTION, ELEMENT, BLADE_END], "");

/** In a string or a URL, text that only looks like a tag must not swallow the CSS after it. */
const TAG_ON_ONE_LINE =
  /\{\{[^{};\r\n]*\}\}|\{%[^{};\r\n]*%\}|\{!![^{};\r\n]*!!\}|\$\{[^{};\r\n]*\}|<%[^{}<\r\n]*%>|<\?(?:php\b|=)[^{}<\r\n]*\?>/;
const INNER_TAG = anyOf([TAG_ON_ONE_LINE, SMARTY_VARIABLE, SMARTY_FUNCTION, ELEMENT], "iy");
const ANY_INNER_TAG = new RegExp(INNER_TAG.source, "i");

const NO_TAG = -1;

function anyOf(patterns: RegExp[], flags: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join("|"), flags);
}

export function mayHoldTags({ text }: Source): boolean {
  return MAY_HOLD_TAG.test(text);
}

export function holdsInnerTag(string: string): boolean {
  return ANY_INNER_TAG.test(string);
}

/** Whether a range holds a tag, `{{ }}` included. */
export function hasTemplateTag(tokens: Tokens, from: number, to: number): boolean {
  for (let token = from; token < to; token++) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Template || (kind === TokenKind.OpenCurly && tokens.kind(token + 1) === kind)) return true;
  }
  return false;
}

/** Whether a `{` is the first of `{{ size }}`. */
export function opensDoubleBraces(tokens: Tokens, open: number): boolean {
  return (
    tokens.kind(open) === TokenKind.OpenCurly &&
    tokens.kind(open + 1) === TokenKind.OpenCurly &&
    tokens.partner(open + 1) + 1 === tokens.partner(open)
  );
}

export class TemplateScanner extends Scanner {
  private readonly text: string;
  private readonly spans: TemplateSpans;
  private readonly isBlade: boolean;
  /** Ends that are known not to occur in the rest of the text. */
  private readonly absent = new Set<string>();

  constructor({ codes, text }: Source) {
    super(codes);
    this.text = text;
    this.spans = new TemplateSpans(text);
    this.isBlade = BLADE_END.test(text);
  }

  override next(): TokenKind {
    const start = this.offset;
    const code = this.codes[start];
    const tag = mayStartTag(code) ? this.tag(start) : undefined;
    if (tag !== undefined) return tag;
    const kind = super.next();
    if (kind === TokenKind.String || kind === TokenKind.BadString) {
      return this.around(start + 1, code, TokenKind.String) ?? kind;
    }
    if (kind !== TokenKind.BadUrl) return kind;
    return this.around(this.text.indexOf("(", start) + 1, Char.CloseParen, TokenKind.Template) ?? kind;
  }

  private tag(start: number): TokenKind | undefined {
    const { text, spans } = this;
    const opener = endOfMatch(OPEN_TAG, text, start);
    const whole = this.isBlade && text[start] === "@" ? BLADE_DIRECTIVE : WHOLE_TAG;
    const end =
      spans.endOfComment(start) ??
      spans.endOfCapture(start) ??
      (opener === undefined ? endOfMatch(whole, text, start) : this.endOfTag(start, opener));
    if (end !== undefined) return this.token(TokenKind.Template, end);
    return opener === undefined ? undefined : this.token(TokenKind.BadTemplate, start + 2);
  }

  private endOfTag(start: number, from: number): number | undefined {
    const { text, absent } = this;
    const closer = text[start] === "$" ? "}" : text[start + 1] + (text[start] === "<" ? ">" : "}");
    const at = absent.has(closer) ? NO_TAG : closer === "}" ? balancedBrace(text, from) : text.indexOf(closer, from);
    if (at === NO_TAG) absent.add(closer);
    return at === NO_TAG ? undefined : at + closer.length;
  }

  /** Reads a string or an unquoted URL again, up to the first `closer` outside its tags. Undefined if it has none. */
  private around(from: number, closer: Char, kind: TokenKind): TokenKind | undefined {
    const { codes, text } = this;
    let hasTag = false;
    let at = from;
    while (codes[at] !== closer) {
      if (codes[at] === Char.End || isNewline(codes[at])) return undefined;
      const tagEnd = mayStartTag(codes[at]) ? endOfMatch(INNER_TAG, text, at) : undefined;
      hasTag ||= tagEnd !== undefined;
      at = tagEnd ?? (codes[at] === Char.Backslash ? skipEscapeInString(codes, at) : at + 1);
    }
    if (!hasTag) return undefined;
    this.endedInsideToken = false;
    return this.token(kind, at + 1);
  }
}

function mayStartTag(code: Char): boolean {
  return code === Char.OpenCurly || code === Char.Dollar || code === Char.Less || code === Char.At;
}

function balancedBrace(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}" && --depth === 0) return at;
  }
  return NO_TAG;
}
