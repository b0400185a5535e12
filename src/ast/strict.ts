import { isQueryKind } from "../syntax/at-rules.js";
import { Contents, contentsOf } from "../syntax/block-contents.js";
import type { InvalidDetail } from "../syntax/cursor.js";
import { hasPlaceholder } from "../syntax/placeholders.js";
import { readQueryList } from "../syntax/queries/parser.js";
import { readKeyframeList, readSelectorList } from "../syntax/selectors/parser.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { TokenKind } from "../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../syntax/tree.js";
import type { ParseError } from "./nodes.js";

interface Mistake {
  message: string;
  offset: number;
}

/** The first of the parser's errors, and of the selectors, keyframes and queries that cannot be read. */
export function firstMistake(tree: SyntaxTree, errors: ParseError[]): Mistake | undefined {
  const error = errors.at(0);
  // After an error the statements may not be what they seem.
  const { start } = tree.tokens.source;
  const limit = (error?.start.offset ?? Infinity) - start;
  const invalid = syntaxOf(tree.tokens).rebuildsRules ? undefined : firstInvalid(tree, ROOT, Contents.Styles, limit);
  return invalid
    ? { message: invalid.message, offset: start + invalid.start }
    : error && { message: error.message, offset: error.start.offset };
}

function firstInvalid(
  tree: SyntaxTree,
  parent: number,
  contents: Contents,
  limit: number,
): InvalidDetail<number> | undefined {
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
    if (tree.tokens.start(tree.preludeEnd(node)) > limit) return undefined;
    const invalid =
      invalidIn(preludeOf(tree, node, contents)) ?? firstInvalid(tree, node, contentsOf(tree, node, contents), limit);
    if (invalid) return invalid;
  }
  return undefined;
}

/** Undefined where a plugin has yet to make it a selector or a query. */
function preludeOf(tree: SyntaxTree, node: number, contents: Contents): object | undefined {
  const { tokens } = tree;
  const [first, to] = [tree.firstToken(node), tree.preludeEnd(node)];
  if (tree.kind(node) === NodeKind.AtRule) {
    const name = tokens.lowerName(first);
    return isQueryKind(name) && !hasPlaceholder(tokens, first + 1, to)
      ? readQueryList(tokens, first + 1, to, name)
      : undefined;
  }
  const isPropertyGroup = tokens.kind(tokens.trimTrivia(first, to) - 1) === TokenKind.Colon;
  if (tree.kind(node) !== NodeKind.Rule || isPropertyGroup || hasPlaceholder(tokens, first, to)) return undefined;
  return (contents === Contents.Keyframes ? readKeyframeList : readSelectorList)(tokens, first, to);
}

function invalidIn(detail: unknown): InvalidDetail<number> | undefined {
  if (typeof detail !== "object" || detail === null) return undefined;
  if ("type" in detail && detail.type === "invalid") return detail as InvalidDetail<number>;
  // `@supports selector()` is there to ask about what may be invalid.
  if ("type" in detail && detail.type === "test") return undefined;
  for (const part of Object.values(detail)) {
    const invalid = invalidIn(part);
    if (invalid) return invalid;
  }
  return undefined;
}
