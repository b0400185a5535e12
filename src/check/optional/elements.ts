// The rule `unknown-element`.
import { escapeName } from "../../syntax/escapes.js";
import type { ElementSelector, SelectorList, SimpleSelector } from "../../syntax/selectors/nodes.js";
import { readSelectorList } from "../../syntax/selectors/parser.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { isOneSlip, nearest } from "../../text/suggest.js";
import { currentElements, isElement } from "../../vocabulary/elements.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { type Advice, suggestion } from "../fix/advice.js";
import type { Context } from "../rules/context.js";
import { isStyleRule } from "./style-rules.js";
import { walkChecked } from "./walk.js";

type Selectors = SelectorList<number>["selectors"];

const WEB_NAMESPACE = /\/\/www\.w3\.org\/(?:1999\/xhtml|2000\/svg|1998\/Math\/MathML)/;

/** A toolkit's `QPushButton` or `StackLayout`, or the root or a link of a mini program. */
const TELLTALE = /^[A-Z]+[a-z]*[A-Z][a-z]|^(?:page|navigator)$/;

/** So many names that are nothing like an element are no slips, but the elements of some other language. */
const LEAST_FOREIGN_NAMES = 3;

/** What the selectors of one stylesheet hold. */
interface Survey {
  unknown: ElementSelector<number>[];
  known: Set<string>;
  classes: Set<string>;
}

export function checkElements(context: Context): void {
  const survey = surveyOf(context);
  if (survey.unknown.length === 0 || isForOtherMarkup(context.tree, survey)) return;
  for (const element of survey.unknown) {
    const { name, start, end } = element;
    const message = `Unknown element ${quote(name)}`;
    context.report({ rule: "unknown-element", start, end, message, ...adviceFor(element, survey.classes) });
  }
}

function surveyOf({ tree, tokens, faulty, moduleValues }: Context): Survey {
  const survey: Survey = { unknown: [], known: new Set(), classes: new Set() };
  walkChecked(tree, (node, scope) => {
    if (scope.holds === "keyframes" || faulty.has(node) || !isStyleRule(tree, node, scope)) return;
    const parts = [...partsOf(readSelectorList(tokens, tree.firstToken(node), tree.preludeEnd(node)).selectors)];
    // `_:-ms-lang(x)` and `x:-moz-any-link` match nothing on purpose, and make other browsers drop the rule.
    const isHack = parts.some((part) => part.type.startsWith("pseudo") && isVendorName(part.name));
    for (const part of parts) {
      if (part.type === "class") survey.classes.add(part.name);
      if (part.type !== "element" || part.namespace !== undefined || moduleValues.has(part.name)) continue;
      const mayBeKeyframe = /^(?:from|to)$/i.test(part.name) && (scope.isReusable === true || scope.isMoved);
      if (isElement(part.name)) survey.known.add(part.name);
      else if (!mayBeKeyframe && part.name !== "_" && (!isHack || isSlip(part.name))) survey.unknown.push(part);
    }
  });
  return survey;
}

/** With those inside `:is()` and the like. */
function* partsOf(selectors: Selectors): Generator<Exclude<SimpleSelector<number>, { type: "nesting" }>> {
  for (const selector of selectors) {
    const compounds = selector.type === "selector" ? selector.nodes.filter((node) => node.type === "compound") : [];
    for (const part of compounds.flatMap(({ nodes }) => nodes)) {
      if (part.type === "nesting") continue;
      yield part;
      // The elements of a cue are WebVTT's.
      if (!("selectors" in part) || part.name === "cue") continue;
      for (const inner of partsOf(part.selectors ?? [])) {
        // `:not(nothing)` is a way to add specificity.
        if (part.name !== "not" || inner.type !== "element" || isSlip(inner.name)) yield inner;
      }
    }
  }
}

/** Any name of one or two letters is close to some element. */
function isSlip(name: string): boolean {
  return name.length > 2 && currentElements().some((element) => isOneSlip(name, element));
}

/** XML, a toolkit or a mini program. */
function isForOtherMarkup(tree: SyntaxTree, { unknown, known, classes }: Survey): boolean {
  const names = [...new Set(unknown.map(({ name }) => name))];
  if (names.some((name) => TELLTALE.test(name)) || /\drpx\b/.test(tree.tokens.source.text)) return true;
  const strange = names.filter((name) => !classes.has(name) && !isSlip(name));
  return strange.length >= Math.max(LEAST_FOREIGN_NAMES, known.size / 2) || hasOtherNamespace(tree);
}

function hasOtherNamespace(tree: SyntaxTree): boolean {
  const { tokens } = tree;
  for (let node = ROOT + 1; node < tree.count; node = tree.next(node)) {
    const first = tree.firstToken(node);
    if (tree.kind(node) !== NodeKind.AtRule || !tokens.nameIs(first, "namespace")) continue;
    const prelude = tokens.slice(tokens.skipTrivia(first + 1, tree.preludeEnd(node)), tree.preludeEnd(node));
    if (/^(?:["']|url\()/i.test(prelude) && !WEB_NAMESPACE.test(prelude)) return true;
  }
  return false;
}

function adviceFor(element: ElementSelector<number>, classes: Set<string>): Advice {
  const { name } = element;
  const effect = "The selector matches nothing in HTML, SVG or MathML.";
  const meant = classes.has(name) ? `.${escapeName(name)}` : nearestElement(name);
  if (meant !== undefined) return suggestion(element, meant, "guess", effect);
  return { hint: `${effect} A class starts with ".", and the name of a custom element has a "-".` };
}

/** `tabel` is as near to `label` as to `table`, but fingers seldom miss the first letter. */
function nearestElement(name: string): string | undefined {
  return nearest(name, currentElements(), (element) => element[0] === name[0]) ?? nearest(name, currentElements());
}
