// What may stand inside what. https://drafts.csswg.org/css-nesting-1/#nested-group-rules
import { at } from "../../mend/mistake.js";
import { isDefinition, isGroup, isQueryKind, onlyParentOf } from "../../syntax/at-rules.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { NodeKind } from "../../syntax/tree.js";
import { PLUGIN_AT_RULES } from "../../vocabulary/extensions.js";
import type { Finding } from "../finding.js";
import type { Context } from "./context.js";
import { isChecked, type Scope } from "./scope.js";

/** A rule or at-rule that browsers drop for the block that it stands in. */
export function findMisplacedRule({ tree, tokens }: Context, node: number, scope: Scope): Finding | undefined {
  if (scope.isMoved || !isChecked(scope)) return undefined;
  const first = tree.firstToken(node);
  const isAtRule = tree.kind(node) === NodeKind.AtRule;
  const problem = isAtRule ? problemWithAtRule(tokens.lowerName(first), scope) : problemWithRule(scope);
  if (problem === undefined || (!isAtRule && hasPlaceholder(tokens, first, tree.preludeEnd(node)))) return undefined;
  return {
    rule: "misplaced-rule",
    ...at(tokens, first, isAtRule ? first + 1 : tokens.trimTrivia(first, tree.preludeEnd(node))),
    message: `${isAtRule ? tokens.raw(first) : "A rule"} ${problem}`,
    hint: "Browsers drop it, with all that it holds. Move it.",
  };
}

function problemWithRule({ holds, atRule }: Scope): string | undefined {
  if (holds === "keyframe") return "cannot stand inside a keyframe";
  return atRule && `cannot stand inside @${atRule.name}`;
}

/** The order of `@import` and its kin, and a name that is unknown, have messages of their own. */
function problemWithAtRule(name: string, scope: Scope): string | undefined {
  const parent = onlyParentOf(name);
  if (parent !== undefined) return scope.atRule?.name === parent ? undefined : `can stand only inside @${parent}`;
  const isStandard = isDefinition(name) || name === "scope" || (isGroup(name) && !PLUGIN_AT_RULES.has(name));
  // https://drafts.csswg.org/css-mixins-1/#conditional-rules
  if (!isStandard || (scope.atRule?.name === "function" && isQueryKind(name))) return undefined;
  if (scope.holds === "keyframes") return "cannot stand inside @keyframes";
  return (
    problemWithRule(scope) ??
    (scope.isInStyleRule && isDefinition(name) ? "cannot stand inside a style rule" : undefined)
  );
}
