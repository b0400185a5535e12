import { isKeyframes } from "./at-rules.js";
import { syntaxOf } from "./syntaxes.js";
import { TokenKind } from "./token-kind.js";
import { NodeKind, type SyntaxTree } from "./tree.js";

/** What the statements of a block are. The names of the last three are case-sensitive. */
export const enum Contents {
  Styles,
  Keyframes,
  /** The body of `--name: { … }`. */
  PropertySet,
  /** JavaScript options in Tailwind's `@plugin`, or a detached ruleset of Less. Their keywords are case-sensitive too. */
  Options,
  /** Names and values that the author makes up: `:export`, `:import()` and `@font-feature-values`. */
  Data,
}

export function contentsOf(tree: SyntaxTree, node: number, outer: Contents): Contents {
  if (outer >= Contents.Options) return outer;
  const { tokens } = tree;
  const first = tree.firstToken(node);
  if (tree.kind(node) === NodeKind.Rule) {
    const isModuleInterface =
      tokens.kind(first) === TokenKind.Colon &&
      (tokens.nameIs(first + 1, "export") || tokens.nameIs(first + 1, "import"));
    return isModuleInterface ? Contents.Data : Contents.Styles;
  }
  // The names in a detached ruleset of Less may be the keys of a map.
  if (syntaxOf(tokens).isVariable(tokens, first)) return Contents.Options;
  const name = tokens.lowerName(first);
  if (name === "plugin") return Contents.Options;
  if (name === "font-feature-values") return Contents.Data;
  return isKeyframes(name) ? Contents.Keyframes : Contents.Styles;
}
