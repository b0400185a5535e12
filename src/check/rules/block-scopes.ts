import { looksLikeDeclaration } from "../../mend/layout-clues.js";
import type { TopLevel } from "../../source/literal.js";
import { holdsProperties, isGroup, isKeyframes } from "../../syntax/at-rules.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { PLUGIN_AT_RULES } from "../../vocabulary/extensions.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { preprocessorScope } from "../preprocessed/scope.js";
import type { Scope } from "./scope.js";

const TOP_LEVEL: Scope = {
  holds: "rules",
  isNested: false,
  isInStyleRule: false,
  isMoved: false,
  isTested: false,
};

const TOP_LEVELS: Record<TopLevel, Scope> = {
  rules: TOP_LEVEL,
  keyframes: { ...TOP_LEVEL, holds: "keyframes" },
  declarations: { ...TOP_LEVEL, holds: "properties", isNested: true },
  anything: { ...TOP_LEVEL, holds: "properties", isNested: true, isReusable: true },
};

/** A compiler moves each rule to where it may stand. */
export function topLevelOf({ tokens }: SyntaxTree): Scope {
  const { topLevel, rebuildsRules } = syntaxOf(tokens);
  return rebuildsRules ? { ...TOP_LEVELS[topLevel], isMoved: true } : TOP_LEVELS[topLevel];
}

/** The scope of the block of `node`. */
export function scopeOf(tree: SyntaxTree, node: number, outer: Scope): Scope {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  const inner = (holds: Scope["holds"], changes?: Partial<Scope>): Scope => ({
    ...outer,
    holds,
    isNested: true,
    atRule: undefined,
    prefix: undefined,
    ...changes,
  });
  if (outer.holds === "data" || contentsOf(tree, node, Contents.Styles) >= Contents.Options) return inner("data");
  const own = preprocessorScope(tree, node, outer);
  if (own) return own;
  if (tree.kind(node) === NodeKind.Rule) {
    if (outer.holds === "keyframes") return inner("keyframe");
    // A template's tag may stand before an at-rule.
    if (
      isPropertyGroup(tree, node, outer) ||
      (!syntaxOf(tokens).rebuildsRules &&
        tokens.find(TokenKind.AtKeyword, first, tree.preludeEnd(node)) < tree.preludeEnd(node))
    ) {
      return inner("data");
    }
    return inner("properties", { isInStyleRule: true, isMoved: outer.isMoved || isModuleScope(tokens, first) });
  }
  const name = tokens.lowerName(first);
  if (isGroup(name)) return name === "supports" ? { ...outer, isTested: true } : outer;
  if (isKeyframes(name)) return inner("keyframes", { isNested: false });
  if (name === "theme" || name === "viewport") return inner("foreign", { isMoved: true });
  if (PLUGIN_AT_RULES.has(name)) return inner("properties", { isMoved: true });
  if (holdsProperties(name)) return inner("properties");
  const descriptors = lookUp(vocabulary().atRules, name);
  if (descriptors === undefined || Object.keys(descriptors).length === 0) return inner("foreign", { isMoved: true });
  return inner(name === "page" ? "properties" : "descriptors", { isNested: false, atRule: { name, descriptors } });
}

/** CSS Modules' `:global { … }`. */
function isModuleScope(tokens: Tokens, first: number): boolean {
  return (
    tokens.kind(first) === TokenKind.Colon &&
    (tokens.isKeyword(first + 1, "global") || tokens.isKeyword(first + 1, "local"))
  );
}

/** A plugin's `font: { size: 1em }`, or the `--theme: { … }` of a property set. */
export function isPropertyGroup(tree: SyntaxTree, node: number, scope: Scope): boolean {
  const { tokens } = tree;
  const first = tree.firstToken(node);
  if (syntaxOf(tokens).groupColon(tokens, first, tree.preludeEnd(node)) !== undefined) return true;
  if (!looksLikeDeclaration(tokens, first)) return false;
  const name = tokens.lowerName(first);
  return name.startsWith("--") || (scope.holds === "properties" && lookUp(vocabulary().properties, name) !== undefined);
}
