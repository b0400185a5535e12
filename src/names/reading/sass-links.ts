// Sass's `@import`, `@use` and `@forward`.
import { isOpener, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { ANY } from "../name.js";
import { type Link, type Mention, Role } from "../summary.js";
import { copyOf, type Recorder } from "./recorder.js";
import type { SassExpressions } from "./sass-expressions.js";
import { builtText, innerRange, itemStarts, urlAt } from "./text.js";

/** https://sass-lang.com/documentation/at-rules/import/#plain-css-imports */
const LEFT_TO_BROWSER = /^(?:https?:)?\/\/|\.css$/;

export class SassLinks {
  constructor(
    private readonly recorder: Recorder,
    private readonly tokens: Tokens,
    private readonly expressions: SassExpressions,
  ) {}

  readImport(from: number, to: number): void {
    const { tokens } = this;
    for (const start of itemStarts(tokens, from, to)) {
      const url = urlAt(tokens, start);
      if (url === undefined) continue;
      const next = tokens.skipTrivia(start + 1, to);
      const isBare = tokens.kind(start) === TokenKind.String && (next === to || tokens.kind(next) === TokenKind.Comma);
      this.link(isBare && !LEFT_TO_BROWSER.test(tokens.value(url)) ? "import" : "css", url);
    }
    this.expressions.read(from, to);
  }

  readModule(kind: "use" | "forward", from: number, to: number): void {
    const { tokens } = this;
    const url = tokens.skipTrivia(from, to);
    if (tokens.kind(url) !== TokenKind.String) return;
    const link = this.link(kind, url);
    if (kind === "use") link.namespace = defaultNamespace(link.url);
    let list: string[] | undefined;
    for (let token = url + 1; (token = tokens.skipTrivia(token, to)) < to; token = tokens.after(token)) {
      const word = tokens.raw(token);
      if (isOpener(tokens.kind(token))) this.readConfiguration(token, link);
      else if (word === "with" || tokens.kind(token) === TokenKind.Comma) continue;
      else if (list) list.push(...this.listed(word === "$" ? token++ : token, link));
      else if (word === "show") list = link.shown = [];
      else if (word === "hide") list = link.hidden = [];
      else if (word === "as") {
        token = tokens.skipTrivia(token + 1, to);
        link[kind === "use" ? "namespace" : "prefix"] = copyOf(tokens.raw(token));
      }
    }
  }

  /** `meta.load-css("theme", $with: ("gap": 0))` gives only CSS, but may set the module's variables. */
  readLoadedCss(opener: number): void {
    const { tokens, recorder } = this;
    const [url, ...others] = itemStarts(tokens, opener + 1, tokens.partner(opener));
    if (url !== undefined && tokens.kind(url) === TokenKind.String) this.link("css", url);
    const end = innerRange(tokens, tokens.partner(opener));
    if (others.length > 0) recorder.mention("sass-variable", `$${ANY}`, Role.Inquiry, end);
  }

  private readConfiguration(opener: number, link: Link): void {
    const { tokens, expressions } = this;
    const close = tokens.partner(opener);
    itemStarts(tokens, opener + 1, close).forEach((start, index, starts) => {
      const isNamed = expressions.isVariable(start);
      if (isNamed) expressions.variable(start, Role.Use).module = link;
      expressions.read(isNamed ? start + 2 : start, starts[index + 1] ?? close);
    });
  }

  /** The keys of a name after `show` or `hide`. One without a `$` is that of a mixin and of a function. */
  private listed(token: number, link: Link): string[] {
    const { expressions } = this;
    const mentions: Mention[] = expressions.isVariable(token)
      ? [expressions.variable(token, Role.OptionalUse)]
      : (["sass-mixin", "sass-function"] as const).map((kind) => expressions.member(kind, token, Role.OptionalUse));
    for (const mention of mentions) mention.module = link;
    return mentions.map(({ key }) => key);
  }

  private link(kind: Link["kind"], url: number): Link {
    return this.recorder.link(kind, "scss", builtText(this.tokens, url), innerRange(this.tokens, url));
  }
}

/** `"src/_corners.scss"` is `corners`, and `"sass:math"` is `math`. */
function defaultNamespace(url: string): string {
  const name = url.slice(Math.max(url.lastIndexOf("/"), url.lastIndexOf(":")) + 1);
  return name.split(".", 1)[0].replace(/^_/, "");
}
