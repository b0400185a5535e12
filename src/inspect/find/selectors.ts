// Whether one selector holds another.
import { Source } from "../../source/source.js";
import type {
  AttributeSelector,
  Combinator,
  Compound,
  Pseudo,
  Selector,
  SelectorList,
  SimpleSelector,
} from "../../syntax/selectors/nodes.js";
import { readSelectorList } from "../../syntax/selectors/parser.js";
import { tokenize } from "../../syntax/tokenizer.js";
import { fitsWildcard } from "../../text/wildcard.js";
import { ANY_TEXT } from "./wildcards.js";

/** Stands for an interpolation, as a part of a name that nothing asked for can be. */
const UNKNOWN = "\ufffd";

/** The pseudo-classes that an element fits by fitting their argument. */
const ALTERNATIVES = /^(?:is|where|matches|global|local|deep)$/;

type Selectors = SelectorList<number>["selectors"];

export function selectorsOfText(text: string): Selectors {
  const tokens = tokenize(Source.verbatim(text.replace(/[#@]\{[^{}]*\}/g, UNKNOWN)), { dialect: "browser" });
  return readSelectorList(tokens, 0, tokens.count).selectors;
}

/** Whether the wanted compounds stand in a row, each within one of a selector, or of one inside that. */
export function holdsSelector(selectors: Selectors, wanted: Selector<number>): boolean {
  return selectors.some(
    (selector) =>
      selector.type === "selector" &&
      selector.nodes.some(
        (node, index, nodes) =>
          wanted.nodes.every((part, step) => fits(nodes.at(index + step), part)) ||
          (node.type === "compound" &&
            node.nodes.some((simple) => "selectors" in simple && holdsSelector(simple.selectors ?? [], wanted))),
      ),
  );
}

function fits(
  node: Compound<number> | Combinator<number> | undefined,
  wanted: Compound<number> | Combinator<number>,
): boolean {
  if (wanted.type === "combinator") return node?.type === "combinator" && node.name === wanted.name;
  return node?.type === "compound" && wanted.nodes.every((simple) => node.nodes.some((own) => isSame(own, simple)));
}

/** What `wanted` leaves out, such as an attribute's value, may be anything. */
function isSame(own: SimpleSelector<number>, wanted: SimpleSelector<number>): boolean {
  if (own.type === "pseudo-class" && ALTERNATIVES.test(own.name)) {
    const compound: Compound<number> = { ...wanted, type: "compound", nodes: [wanted] };
    if (own.selectors?.some((inner) => inner.type === "selector" && fits(inner.nodes.at(-1), compound))) return true;
  }
  if (own.type !== wanted.type) return false;
  switch (wanted.type) {
    case "nesting":
      return true;
    case "element":
      return fitsName((own as typeof wanted).name.toLowerCase(), wanted.name.toLowerCase());
    case "attribute":
      return isSameAttribute(own as typeof wanted, wanted);
    case "pseudo-class":
    case "pseudo-element":
      return isSamePseudo(own as typeof wanted, wanted);
    default:
      return fitsName((own as typeof wanted).name, wanted.name);
  }
}

function fitsName(name: string, wanted: string): boolean {
  return fitsWildcard(wanted, name, ANY_TEXT);
}

function isSameAttribute(
  own: AttributeSelector<number>,
  { name, operator, value }: AttributeSelector<number>,
): boolean {
  return (
    fitsName(own.name.toLowerCase(), name.toLowerCase()) &&
    (value === undefined || (own.operator === operator && own.value === value))
  );
}

function isSamePseudo(own: Pseudo<number>, { name, argument, nth, selectors }: Pseudo<number>): boolean {
  if (!fitsName(own.name, name) || (nth && (own.nth?.a !== nth.a || own.nth.b !== nth.b))) return false;
  if (selectors) {
    return selectors.every((inner) => inner.type === "selector" && holdsSelector(own.selectors ?? [], inner));
  }
  return argument === undefined || nth !== undefined || own.argument === argument;
}
