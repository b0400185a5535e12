// The rules `undefined-custom-property` and `undefined-keyframes`.
import { sheetsOf } from "../../hosts/blocks.js";
import { customPropertiesOfMarkup } from "../../hosts/custom-properties.js";
import { mend } from "../../mend/mend.js";
import { at } from "../../mend/mistake.js";
import type { Source } from "../../source/source.js";
import { isHost } from "../../source/syntax-name.js";
import { isKeyframes } from "../../syntax/at-rules.js";
import { escapeName } from "../../syntax/escapes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { nearest } from "../../text/suggest.js";
import { withoutPrefix } from "../../vocabulary/extensions.js";
import { partsOf } from "../../vocabulary/grammar/parts.js";
import { vocabulary } from "../../vocabulary/vocabulary.js";
import { isWideKeyword } from "../../vocabulary/wide-keywords.js";
import { type Advice, suggestion } from "../fix/advice.js";
import { type Context, hasPluginVariable } from "../rules/context.js";

/** The names that some stylesheets define. It grows with the names, and holds on to no stylesheet. */
export class DefinedNames {
  readonly customProperties = new Set<string>();
  readonly keyframes = new Set<string>();

  addFile(source: Source): this {
    for (const sheet of sheetsOf(source)) this.add(mend(sheet).tree);
    if (isHost(source.syntax)) for (const name of customPropertiesOfMarkup(source)) keep(this.customProperties, name);
    return this;
  }

  add(tree: SyntaxTree): this {
    const { tokens } = tree;
    for (let node = ROOT + 1; node < tree.count; node++) {
      const first = tree.firstToken(node);
      if (tree.kind(node) === NodeKind.Declaration && tree.isCustomProperty(node)) {
        keep(this.customProperties, tokens.value(first));
      }
      if (tree.kind(node) !== NodeKind.AtRule) continue;
      const name = tokens.lowerName(first);
      for (let token = first + 1; token < tree.preludeEnd(node); token++) {
        if (/^(?:property|function|mixin)$/.test(name) && tokens.isDashedIdent(token)) {
          keep(this.customProperties, tokens.value(token));
        }
        // Svelte takes this prefix off.
        if (isKeyframes(name) && isName(tokens, token)) {
          keep(this.keyframes, tokens.value(token).replace(/^-global-/, ""));
        }
      }
    }
    return this;
  }
}

/** A slice of a text keeps all of that alive, so this keeps a copy. */
function keep(names: Set<string>, name: string): void {
  if (!names.has(name)) names.add(Array.from(name).join(""));
}

function isName(tokens: Tokens, token: number): boolean {
  return tokens.kind(token) === TokenKind.Ident || tokens.kind(token) === TokenKind.String;
}

export function checkReferences(context: Context, defined: DefinedNames[]): void {
  const { tree, tokens } = context;
  const properties = new KnownNames(defined.map((names) => names.customProperties));
  const keyframes = new KnownNames(defined.map((names) => names.keyframes));
  for (let node = ROOT + 1; node < tree.count; node++) {
    if (tree.kind(node) !== NodeKind.Declaration || context.faulty.has(node)) continue;
    const [from, to] = [tree.colon(node) + 1, tree.valueEnd(node)];
    if (hasPluginVariable(context, from, to)) continue;
    for (const token of variablesWithoutFallback(tokens, from, to)) {
      if (properties.has(tokens.value(token))) continue;
      const advice = properties.adviceFor(tokens, token, "Set it, or give var() a fallback.");
      const message = `${quote(tokens.raw(token))} is not set in any stylesheet that was checked`;
      context.report({ rule: "undefined-custom-property", ...at(tokens, token), message, ...advice });
    }
    for (const token of animationNames(tokens, tree.firstToken(node), from, to)) {
      if (keyframes.has(tokens.value(token))) continue;
      const message = `No stylesheet that was checked has the keyframes ${quote(tokens.value(token))}`;
      context.report({
        rule: "undefined-keyframes",
        ...at(tokens, token),
        message,
        ...keyframes.adviceFor(tokens, token, "Nothing is animated."),
      });
    }
  }
}

function variablesWithoutFallback(tokens: Tokens, from: number, to: number): number[] {
  const names: number[] = [];
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) !== TokenKind.Function || !tokens.nameIs(token, "var")) continue;
    const name = tokens.skipTrivia(token + 1, to);
    if (tokens.isDashedIdent(name) && tokens.skipTrivia(name + 1, to) === tokens.partner(token)) names.push(name);
  }
  return names;
}

/** In the shorthand, every word that is no keyword of it. One with two dashes may name a timeline. */
function animationNames(tokens: Tokens, property: number, from: number, to: number): number[] {
  const name = withoutPrefix(tokens.lowerName(property));
  const grammar = name === "animation" || name === "animation-name" ? vocabulary().properties[name] : null;
  const names: number[] = [];
  for (let token = from; grammar && token < to; token = tokens.after(token)) {
    if (!isName(tokens, token) || (name === "animation" && tokens.isDashedIdent(token))) continue;
    const word = tokens.lowerName(token);
    const isKeyword = isWideKeyword(word) || partsOf(grammar, "drafted").any.keywords.includes(word);
    if (tokens.kind(token) === TokenKind.String || !isKeyword) names.push(token);
  }
  return names;
}

const MOST_COMPARISONS = 500_000;

/** Looks for the near name once for each that is missing, and not for ever: there may be thousands of both. */
class KnownNames {
  private readonly found = new Map<string, string | undefined>();

  constructor(private readonly sets: Set<string>[]) {}

  has(name: string): boolean {
    return this.sets.some((names) => names.has(name));
  }

  adviceFor(tokens: Tokens, token: number, otherwise: string): Advice {
    const typed = tokens.value(token);
    // `--gray-7` is a step of a scale, and no slip for `--gray-1`.
    const isSlip = (name: string): boolean => name.replace(/\d/g, "") !== typed.replace(/\d/g, "");
    const canLook = this.sets.every(({ size }) => this.found.size * size < MOST_COMPARISONS);
    if (canLook && !this.found.has(typed)) {
      this.found.set(
        typed,
        nearest(
          typed,
          this.sets.flatMap((names) => [...names]),
          isSlip,
        ),
      );
    }
    const meant = this.found.get(typed);
    return meant === undefined ? { hint: otherwise } : suggestion(at(tokens, token), escapeName(meant), "guess");
  }
}
