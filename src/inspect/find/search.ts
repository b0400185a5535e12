import type { InvalidDetail } from "../../syntax/cursor.js";
import type { Selector } from "../../syntax/selectors/nodes.js";
import type { Tokens } from "../../syntax/tokens.js";
import { fitsWildcard } from "../../text/wildcard.js";
import { withoutPrefix } from "../../vocabulary/extensions.js";
import { holdsSelector, selectorsOfText } from "./selectors.js";
import { holdsTerms, isColor, type Term, termsOf, termsOfText } from "./terms.js";
import { ANY_TEXT, withWildcardsMarked } from "./wildcards.js";

/** What `find` is asked for, as it was typed. All that are given must hold. */
export interface Criteria {
  selector?: string;
  property?: string;
  value?: string;
  atRule?: string;
  name?: string;
}

export function asksForAnything({ selector, property, value, atRule, name }: Criteria): boolean {
  return (selector ?? property ?? value ?? atRule ?? name) !== undefined;
}

/** A criterion cannot be read. */
export class CriterionError extends Error {}

/** Criteria, ready to be tried on statements. */
export class Search {
  private readonly selectors: Selector<number>[] | undefined;
  private readonly values: Term[][] | undefined;
  private readonly atRule: { name: string; prelude: Term[] } | undefined;

  constructor(readonly criteria: Criteria) {
    const { selector, property, value, atRule, name } = criteria;
    if ([selector, property, value, atRule, name].some((text) => text?.trim() === "")) {
      throw new CriterionError("What is to be found cannot be empty");
    }
    this.selectors =
      selector === undefined ? undefined : selectorsOfText(withWildcardsMarked(selector)).map(requireValid);
    this.values = value === undefined ? undefined : readingsOf(value);
    const [first, ...prelude] = termsOfText(atRule?.trim().replace(/^@?([\w-]*)/, "$1 ") ?? "");
    this.atRule = atRule === undefined ? undefined : { name: withoutPrefix(first?.text ?? ""), prelude };
  }

  /** Takes one selector, written out in full. */
  fitsSelector(text: string): boolean {
    const selectors = selectorsOfText(text);
    return this.selectors?.some((wanted) => holdsSelector(selectors, wanted)) ?? true;
  }

  fitsAtRule(tokens: Tokens, keyword: number, end: number): boolean {
    const { atRule } = this;
    return (
      atRule?.name === withoutPrefix(tokens.lowerName(keyword)) &&
      holdsTerms(termsOf(tokens, keyword + 1, end), atRule.prelude)
    );
  }

  /** The names of custom properties and variables keep their case. */
  fitsProperty(name: string): boolean {
    const { property } = this.criteria;
    if (property === undefined) return true;
    return /^(?:--|[$@])/.test(name)
      ? fitsWildcard(property, name)
      : fitsWildcard(property.toLowerCase(), name.toLowerCase());
  }

  fitsValue(tokens: Tokens, from: number, to: number, mayBeColor: boolean): boolean {
    if (this.values === undefined) return true;
    const terms = termsOf(tokens, from, to, mayBeColor);
    return this.values.some((wanted) => holdsTerms(terms, wanted));
  }
}

/** `logo.png` is several tokens, but may be meant as the text of one. `0d6efd` may be a colour, but `100` is a number. */
function readingsOf(value: string): Term[][] {
  const isBareHex = /^[\da-f]+$/i.test(value) && !/^[1-9]\d*$/.test(value) && isColor(`#${value}`);
  return [termsOfText(value), [{ key: `"${value}` }], ...(isBareHex ? [termsOfText(`#${value}`)] : [])];
}

function requireValid(selector: Selector<number> | InvalidDetail<number>): Selector<number> {
  if (selector.type === "invalid") {
    throw new CriterionError(`--selector: ${selector.message.replaceAll(ANY_TEXT, "*")}`);
  }
  return selector;
}
