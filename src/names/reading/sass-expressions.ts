// The names that a Sass expression uses.
import { Char } from "../../source/char.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { tokenizeRange } from "../../syntax/tokenizer.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { Range } from "../../text/edits.js";
import { ANY, type NameKind } from "../name.js";
import { type Mention, Role } from "../summary.js";
import { readDashedNames } from "./page-wide.js";
import { copyOf, type Recorder } from "./recorder.js";
import { builtText, innerRange, interpolationsIn, itemStarts, precedesColon } from "./text.js";

/** https://sass-lang.com/documentation/modules/meta/: the functions that take a name. */
const INQUIRIES = new Map<string, NameKind>([
  ["variable-exists", "sass-variable"],
  ["global-variable-exists", "sass-variable"],
  ["function-exists", "sass-function"],
  ["get-function", "sass-function"],
  ["call", "sass-function"],
  ["mixin-exists", "sass-mixin"],
  ["get-mixin", "sass-mixin"],
]);

/** These give all the names of a module as text. */
const LISTINGS = new Map<string, NameKind>([
  ["module-variables", "sass-variable"],
  ["module-functions", "sass-function"],
  ["module-mixins", "sass-mixin"],
]);

/** Sass lets nobody define these. */
const RESERVED_FUNCTIONS = /^(?:calc|url|var|element|expression|not|and|or)$/i;

export class SassExpressions {
  constructor(
    private readonly recorder: Recorder,
    private readonly tokens: Tokens,
  ) {}

  read(from: number, to: number): void {
    const { tokens } = this;
    for (let token = from; token < to; token++) {
      if (this.isVariable(token)) this.variable(token++, Role.Use);
      else if (tokens.kind(token) === TokenKind.Function) token = this.call(token);
      else if (tokens.kind(token) === TokenKind.Url && /^url\(\s*[\w.-]*\$/i.test(tokens.raw(token))) {
        this.readInside(innerRange(tokens, token));
      } else if (tokens.kind(token) !== TokenKind.Comment) this.readInterpolations(token, token + 1);
    }
  }

  /** In a selector, a property's name or a custom property's value, nothing else is computed. */
  readInterpolations(from: number, to: number): void {
    const { tokens } = this;
    for (let token = from; token < to; token++) {
      const kind = tokens.kind(token);
      const isLoudComment = kind === TokenKind.Comment && tokens.source.text[tokens.start(token) + 1] === "*";
      if (kind !== TokenKind.Interpolation && kind !== TokenKind.String && kind !== TokenKind.Url && !isLoudComment) {
        continue;
      }
      for (const { start, end } of interpolationsIn(tokens, token)) this.readInside({ start: start + 2, end: end - 1 });
    }
  }

  isVariable(dollar: number): boolean {
    const kind = this.tokens.kind(dollar + 1);
    return this.tokens.isDelim(dollar, Char.Dollar) && (kind === TokenKind.Ident || kind === TokenKind.Function);
  }

  variable(dollar: number, role: Role, scope = this.recorder.scope): Mention {
    const { tokens } = this;
    const name = `$${tokens.value(dollar + 1)}`;
    return this.qualified(
      this.recorder.mention("sass-variable", name, role, innerRange(tokens, dollar + 1), scope),
      dollar,
    );
  }

  /** The name of a mixin or a function at a token. */
  member(kind: NameKind, token: number, role: Role): Mention {
    return this.qualified(
      this.recorder.mention(kind, this.tokens.value(token), role, innerRange(this.tokens, token)),
      token,
    );
  }

  /** `call` is undefined for those of `@content`. */
  readArguments(opener: number, call: Mention | undefined): void {
    const { tokens } = this;
    const close = tokens.partner(opener);
    itemStarts(tokens, opener + 1, close).forEach((start, index, starts) => {
      const end = starts[index + 1] ?? close;
      const isNamed = this.isVariable(start) && precedesColon(tokens, start + 1);
      if (isNamed) this.variable(start, Role.Argument).owner = call;
      this.read(isNamed ? start + 2 : start, end);
      const last = tokens.trimTrivia(start, tokens.find(TokenKind.Comma, start, end)) - 1;
      if (call && tokens.isDelim(last, Char.Dot)) call.spreads = true;
    });
  }

  /** Returns the closing bracket. */
  private call(opener: number): number {
    const { tokens } = this;
    const name = tokens.value(opener).replaceAll("_", "-");
    const isName = !RESERVED_FUNCTIONS.test(name) && tokens.kind(opener - 1) !== TokenKind.Interpolation;
    this.readArguments(opener, isName ? this.member("sass-function", opener, Role.OptionalUse) : undefined);
    const [asked, listed] = [INQUIRIES.get(name), LISTINGS.get(name)];
    if (asked) this.inquiry(asked, opener);
    if (listed) this.askFor(listed, ANY, innerRange(tokens, tokens.partner(opener)));
    return tokens.partner(opener);
  }

  private inquiry(kind: NameKind, opener: number): void {
    const { tokens } = this;
    const [name, ...others] = itemStarts(tokens, opener + 1, tokens.partner(opener));
    if (name === undefined) return;
    const next = tokens.skipTrivia(name + 1, tokens.count);
    const isAlone = next === tokens.partner(opener) || tokens.kind(next) === TokenKind.Comma;
    const isWritten = isAlone && (tokens.kind(name) === TokenKind.Ident || tokens.kind(name) === TokenKind.String);
    // Today `call()` takes a function, which was asked for elsewhere.
    if (!isWritten && tokens.nameIs(opener, "call")) return;
    const text = isWritten ? builtText(tokens, name) : ANY;
    const inquiry = this.askFor(kind, text, innerRange(tokens, isWritten ? name : tokens.partner(opener)));
    const module = others.length > 0 ? tokens.trimTrivia(name, tokens.partner(opener)) - 1 : name;
    const isModule = module > name && tokens.kind(module) === TokenKind.String && !tokens.nameIs(opener, "call");
    if (isModule) inquiry.module = copyOf(tokens.value(module));
  }

  private askFor(kind: NameKind, name: string, range: Range): Mention {
    return this.recorder.mention(kind, kind === "sass-variable" ? `$${name}` : name, Role.Inquiry, range);
  }

  private qualified(mention: Mention, first: number): Mention {
    const { tokens } = this;
    const hasNamespace = tokens.isDelim(first - 1, Char.Dot) && tokens.kind(first - 2) === TokenKind.Ident;
    if (hasNamespace) mention.module = copyOf(tokens.value(first - 2));
    return mention;
  }

  private readInside({ start, end }: Range): void {
    const inside = tokenizeRange(this.tokens.source, start, end);
    new SassExpressions(this.recorder, inside).read(0, inside.count);
    readDashedNames(this.recorder, inside, 0, inside.count);
  }
}
