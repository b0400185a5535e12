import { remember } from "../../text/remember.js";
import type { Effect, Guard } from "./meaning.js";
import type { Property } from "./property.js";
import type { SelectorList } from "./selectors/selector.js";
import type { Value } from "./values/value.js";

/** A key that holds other keys would grow with every level of nesting. Past this length, it goes by a number. */
const LONGEST_KEY = 400;

/** What the two sides of a comparison share, so that equal things get equal names and are read only once. */
export class Glossary {
  readonly properties = new Map<string, Property>();
  /** By the text of a declaration. One that every browser drops has none. */
  readonly effects = new Map<string, Effect[]>();
  /** By a longhand and the text that a shorthand gives it. */
  readonly parts = new Map<string, Value>();
  /** By the text before the block of a rule that is not nested. */
  readonly selectorLists = new Map<string, SelectorList | undefined>();
  private readonly numbers = new Map<string, number>();
  private readonly guards = new Map<string, Guard>();

  /** A key of bounded length that is equal only for equal text. */
  readonly abridge = (key: string): string => {
    if (key.length <= LONGEST_KEY) return key;
    return `\0${remember(this.numbers, key, () => this.numbers.size)}`;
  };

  guardOf(features: string[]): Guard {
    const needs = [...new Set(features)].sort();
    return remember(this.guards, needs.join("\n"), () => ({ id: this.guards.size, needs }));
  }
}
