// https://drafts.csswg.org/selectors-4/#specificity-rules
import type { Pseudo, Selector, SelectorList, SimpleSelector, Specificity } from "./nodes.js";

const NONE: Specificity = [0, 0, 0];

/** These count for their heaviest argument alone. The last two are CSS Modules', and are compiled away. */
const TRANSPARENT = new Set(["is", "matches", "not", "has", "global", "local"]);

export function compareSpecificity(a: Specificity, b: Specificity): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

export function addSpecificity(a: Specificity, b: Specificity): Specificity {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

/** `parent` is what `&` counts for. */
export function specificityOf<Place>(nodes: Selector<Place>["nodes"], parent: Specificity = NONE): Specificity {
  let sum: Specificity = [0, 0, 0];
  for (const node of nodes) {
    if (node.type === "compound") for (const simple of node.nodes) sum = addSpecificity(sum, weightOf(simple, parent));
  }
  return sum;
}

/** That of a selector in a rule whose heaviest selector is `parent`. Without an `&`, it has one before it. */
export function nestedSpecificity<Place>(selector: Selector<Place>, parent: Specificity | undefined): Specificity {
  const own = specificityOf(selector.nodes, parent);
  return parent && !hasNesting(selector) ? addSpecificity(own, parent) : own;
}

export function hasNesting<Place>({ nodes }: Selector<Place>): boolean {
  return nodes
    .flatMap((node) => (node.type === "compound" ? node.nodes : []))
    .some(
      (part) =>
        part.type === "nesting" ||
        ("selectors" in part && part.selectors?.some((inner) => inner.type === "selector" && hasNesting(inner))),
    );
}

function weightOf<Place>(simple: SimpleSelector<Place>, parent: Specificity): Specificity {
  switch (simple.type) {
    case "id":
      return [1, 0, 0];
    case "class":
    case "attribute":
    case "placeholder":
      return [0, 1, 0];
    case "element":
      return [0, 0, 1];
    case "universal":
      return NONE;
    case "nesting":
      return parent;
    default:
      return weightOfPseudo(simple, parent);
  }
}

function weightOfPseudo<Place>(
  { type, name, selectors = [], argument }: Pseudo<Place>,
  parent: Specificity,
): Specificity {
  if (name === "where" || (name.startsWith("view-transition-") && argument === "*")) return NONE;
  const own: Specificity = type === "pseudo-element" ? [0, 0, 1] : TRANSPARENT.has(name) ? NONE : [0, 1, 0];
  return addSpecificity(own, heaviest(selectors, parent));
}

function heaviest<Place>(selectors: SelectorList<Place>["selectors"], parent: Specificity): Specificity {
  let most = NONE;
  for (const selector of selectors) {
    if (selector.type === "invalid") continue;
    const weight = parent === NONE ? selector.specificity : specificityOf(selector.nodes, parent);
    if (compareSpecificity(weight, most) > 0) most = weight;
  }
  return most;
}
