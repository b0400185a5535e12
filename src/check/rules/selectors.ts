import { deletion, type Fix, insertion, safeIf } from "../../mend/fix.js";
import { at } from "../../mend/mistake.js";
import type { InvalidDetail } from "../../syntax/cursor.js";
import type { Pseudo, Selector, SelectorList } from "../../syntax/selectors/nodes.js";
import { readKeyframeList, readSelectorList } from "../../syntax/selectors/parser.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind } from "../../syntax/tree.js";
import type { Range } from "../../text/edits.js";
import { isStandardPseudo, spellingOf } from "../../vocabulary/pseudo-names.js";
import { ARGUMENTS } from "../../vocabulary/pseudos.js";
import type { Finding } from "../finding.js";
import { commaRemoval } from "../fix/advice.js";
import { isComputedSelector, isStem } from "../preprocessed/computed.js";
import type { RuleName } from "../rules.js";
import { isPropertyGroup } from "./block-scopes.js";
import { type Context, hasPluginVariable } from "./context.js";
import { findSelectorHack } from "./legacy-hacks.js";
import { findMisnamedPseudo, findMisplacedPseudo } from "./pseudos.js";
import { isChecked, type Scope } from "./scope.js";
import type { SelectorPlace } from "./selector-place.js";

const DROPS_RULE = "Browsers drop the whole rule.";

export function checkSelectors(context: Context, node: number, scope: Scope): void {
  const { tree, tokens } = context;
  const from = tree.firstToken(node);
  const to = tree.preludeEnd(node);
  if (!isChecked(scope) || hasPluginVariable(context, from, to) || isPropertyGroup(tree, node, scope)) return;
  if (isComputedSelector(tokens, from, to) || (scope.isReusable && mayBeKeyframe(tokens, from, to))) return;
  if (scope.holds === "keyframes") {
    const invalid = readKeyframeList(tokens, from, to).keyframes.find((keyframe) => keyframe.type === "invalid");
    return (
      invalid && context.report(findingOf(tokens, invalid, "invalid-keyframe-selector", "Browsers drop the keyframe."))
    );
  }
  // A plugin completes `.menu > {` with the selectors nested in it.
  const { rebuildsRules } = syntaxOf(tokens);
  const mayEndOpen = rebuildsRules || (tree.next(node) > node + 1 && tree.kind(node + 1) === NodeKind.Rule);
  const { selectors } = readSelectorList(tokens, from, to);
  const hack = selectors.some(({ type }) => type === "invalid") && findSelectorHack(tokens, from, to);
  if (hack) return context.report(hack);
  // The compilers pass over an extra comma. A partial may be imported inside a rule.
  const isBlank = (selector: SelectorList<number>["selectors"][number]): boolean =>
    selector.type === "invalid" && selector.message.startsWith("Missing selector");
  checkList(context, rebuildsRules ? selectors.filter((selector) => !isBlank(selector)) : selectors, {
    mayStartOpen: scope.isNested || rebuildsRules,
    mayEndOpen,
    effect: DROPS_RULE,
    isTested: scope.isTested,
    isStem: rebuildsRules && isStem(tree, node),
  });
}

function mayBeKeyframe(tokens: Tokens, from: number, to: number): boolean {
  const isValid = ({ type }: { type: string }): boolean => type !== "invalid";
  return isNumeric(tokens.kind(from)) || readKeyframeList(tokens, from, to).keyframes.every(isValid);
}

/** The selectors in `@scope (…) to (…)`. */
export function checkScopeLimits(context: Context, from: number, to: number): void {
  const { tokens } = context;
  if (hasPluginVariable(context, from, to)) return;
  const place = { mayStartOpen: true, mayEndOpen: false, effect: DROPS_RULE, isTested: false, inside: "@scope" };
  for (let token = from; token < to; token = tokens.after(token)) {
    if (tokens.kind(token) !== TokenKind.OpenParen) continue;
    if (!checkList(context, readSelectorList(tokens, token + 1, tokens.partner(token)).selectors, place)) return;
  }
}

export function findingOf(
  tokens: Tokens,
  { start, end, message, hint }: InvalidDetail<number>,
  rule: RuleName,
  effect: string,
): Finding {
  const fix = message.startsWith("Missing") ? fixOfMissing(tokens, tokens.at(start), message) : undefined;
  const fixes = fix && [fix];
  return { rule, start, end, message, hint: hint === undefined ? effect : `${effect} ${hint}`, fixes };
}

/** What the parser missed at `token` may be a sign that the token itself is one too many. */
function fixOfMissing(tokens: Tokens, token: number, message: string): Fix | undefined {
  if (tokens.kind(token) === TokenKind.Comma) return commaRemoval(tokens, token);
  if (tokens.kind(token) === TokenKind.Colon) {
    return deletion(at(tokens, token), ":", safeIf(tokens.kind(token + 1) === TokenKind.Colon));
  }
  const isBeforeValue = message.startsWith('Missing ":"') && tokens.kind(token + 1) === TokenKind.Whitespace;
  return isBeforeValue ? insertion(tokens.start(token + 1), ":", "safe") : undefined;
}

/** Reports the first invalid selector, which is enough to drop them all, and each unknown pseudo before it. */
function checkList(context: Context, selectors: SelectorList<number>["selectors"], place: SelectorPlace): boolean {
  for (const selector of selectors) {
    const invalid = selector.type === "invalid" ? selector : findMisplacedPart(selector, place);
    if (invalid) context.report(findingOf(context.tokens, invalid, "invalid-selector", place.effect));
    if (invalid || selector.type === "invalid" || !checkPseudos(context, selector, place)) return false;
  }
  return true;
}

function findMisplacedPart(
  { nodes }: Selector<number>,
  { mayStartOpen, mayEndOpen }: SelectorPlace,
): InvalidDetail<number> | undefined {
  const invalid = ({ start, end }: Range, message: string, hint: string): InvalidDetail<number> => ({
    type: "invalid",
    text: "",
    start,
    end,
    message,
    hint,
  });
  const first = nodes[0];
  const last = nodes[nodes.length - 1];
  if (first.type === "combinator" && first.name !== "deep" && !mayStartOpen) {
    return invalid(first, "Missing selector before the combinator", "Only a nested selector may start with one.");
  }
  if (last.type === "combinator" && !mayEndOpen) {
    return invalid(last, "Missing selector after the combinator", "Add one, or remove the combinator.");
  }
  let element: string | undefined;
  for (const node of nodes) {
    for (const part of node.type === "compound" ? node.nodes : [node]) {
      const isPseudo = part.type === "pseudo-class" || part.type === "pseudo-element";
      if (element !== undefined && !isPseudo) {
        return invalid(part, `Nothing can be selected after "::${element}"`, "Move the pseudo-element to the end.");
      }
      if (part.type === "pseudo-element") element = isStandardPseudo(part) ? part.name : undefined;
    }
  }
  return undefined;
}

function checkPseudos(context: Context, { nodes, end }: Selector<number>, place: SelectorPlace): boolean {
  for (const node of nodes) {
    if (node.type !== "compound") continue;
    let element: Pseudo<number> | undefined;
    for (const part of node.nodes) {
      if (part.type !== "pseudo-class" && part.type !== "pseudo-element") continue;
      if (place.isStem && part.end === end && part.argument === undefined) continue;
      const misnamed = findMisnamedPseudo(part, place);
      const misplaced = misnamed ? undefined : findMisplacedPseudo(part, element, place);
      for (const finding of [misnamed, misplaced]) if (finding) context.report(finding);
      if (misplaced || (part.selectors && !checkList(context, part.selectors, placeInside(part, place)))) return false;
      if (part.type === "pseudo-element") element = part;
    }
  }
  return true;
}

function placeInside(pseudo: Pseudo<number>, outer: SelectorPlace): SelectorPlace {
  const name = spellingOf(pseudo);
  const argument = ARGUMENTS[name];
  return {
    mayStartOpen: argument === "relative" || (argument === undefined && pseudo.nth === undefined),
    mayEndOpen: false,
    effect: argument === "forgiving" ? `Browsers leave it out of "${name}()".` : outer.effect,
    isTested: outer.isTested || argument === "forgiving",
    inside: argument && `"${name}()"`,
    isInHas: outer.isInHas === true || name === ":has",
  };
}
