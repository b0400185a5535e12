// The prelude of a `@media`, `@supports` or `@container`, as conditions that must all hold.
import type { QueryKind } from "../../syntax/at-rules.js";
import { escapeName } from "../../syntax/escapes.js";
import type { Condition, Feature, Query, RangeFeature } from "../../syntax/queries/nodes.js";
import { type Operator, readQueryList } from "../../syntax/queries/parser.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { Value } from "../../syntax/values/parser.js";
import { vocabulary } from "../../vocabulary/vocabulary.js";
import { spell } from "./spelling.js";
import type { Traits } from "./traits.js";
import { keyOf, NO_LATITUDE, readTerms, type Term } from "./values/terms.js";

export interface Requirement {
  key: string;
  traits?: Traits;
  bound?: Bound;
}

/** A limit on the viewport, such as `width >= 40em`. */
export interface Bound {
  /** The feature and the unit. */
  scale: string;
  operator: Operator;
  amount: number;
}

/** The media features that have one value at a time. */
const EXCLUSIVE = /^(?:orientation|prefers-color-scheme|prefers-reduced-motion|forced-colors|hover|pointer)$/;

export function requirementsOf(tokens: Tokens, from: number, to: number, kind: QueryKind): Requirement[] {
  const reader = new QueryReader(tokens, kind);
  const { queries } = readQueryList(tokens, from, to, kind);
  const sound = queries.filter((query) => query.type !== "invalid");
  if (sound.length < queries.length || (kind === "supports" && queries.length > 1)) {
    return [{ key: `${kind} ?${spell(tokens, from, to)}` }];
  }
  // A container must have all that one query asks about, so the parts of that do not stand alone.
  if (kind !== "container" && sound.length <= 1 && sound.at(0)?.modifier !== "not") {
    return sound
      .flatMap((query) => reader.requirements(query))
      .map((part) => ({ ...part, key: `${kind} ${part.key}` }));
  }
  const keys = sound.map(
    (query) => `${query.modifier === "not" ? "not" : ""}${joined(reader.requirements(query), "and")}`,
  );
  return [{ key: `${kind} ${[...new Set(keys)].sort().join()}` }];
}

/** Whether no viewport is within both. */
export function excludes(a: Bound, b: Bound): boolean {
  const [lower, upper] = a.operator.startsWith(">") ? [a, b] : [b, a];
  if (a.scale !== b.scale || !lower.operator.startsWith(">") || !upper.operator.startsWith("<")) return false;
  return lower.amount === upper.amount ? lower.operator === ">" || upper.operator === "<" : lower.amount > upper.amount;
}

function joined(requirements: Requirement[], joiner: string): string {
  return `(${requirements
    .map(({ key }) => key)
    .sort()
    .join(` ${joiner} `)})`;
}

class QueryReader {
  constructor(
    private readonly tokens: Tokens,
    private readonly kind: QueryKind,
  ) {}

  requirements({ mediaType = "all", name, condition }: Query<number>): Requirement[] {
    const type: Requirement[] =
      mediaType === "all" ? [] : [{ key: escapeName(mediaType), traits: [["media", mediaType]] }];
    const container = name === undefined ? [] : [{ key: escapeName(name) }];
    return [...type, ...container, ...(condition ? this.conjuncts(condition) : [])];
  }

  private conjuncts(condition: Condition<number>): Requirement[] {
    switch (condition.type) {
      case "and":
        return condition.conditions.flatMap((part) => this.conjuncts(part));
      case "or":
      case "not": {
        const parts = condition.conditions.map((part) => ({ key: joined(this.conjuncts(part), "and") }));
        return [{ key: condition.type + joined(parts, "or") }];
      }
      case "feature":
        return [this.feature(condition)];
      case "range":
        return this.range(condition);
      case "declaration":
        return [{ key: `(${escapeName(condition.prop)}: ${keyOf(this.termsOf(condition.value))})` }];
      case "test": {
        const call = this.tokens.at(condition.start);
        return [{ key: spell(this.tokens, call, this.tokens.after(call)) }];
      }
    }
  }

  private feature({ name, value }: Feature<number>): Requirement {
    if (value === undefined) return { key: `(${escapeName(name)})` };
    if (/^m(?:in|ax)-/.test(name) && vocabulary().rangeFeatures.includes(name.slice(4))) {
      return this.comparison(name.slice(4), name.startsWith("min") ? ">=" : "<=", value);
    }
    const answer = keyOf(this.termsOf(value));
    const traits: Traits = this.kind === "media" && EXCLUSIVE.test(name) ? [[name, answer]] : [];
    return { key: `(${escapeName(name)}: ${answer})`, traits };
  }

  private range({ name, comparisons }: RangeFeature<number>): Requirement[] {
    return comparisons.map(({ operator, value }) => this.comparison(name, operator, value));
  }

  private comparison(name: string, operator: Operator, value: Value<number>): Requirement {
    const isSize = name === "width" || name === "height";
    const terms = this.termsOf(value, isSize);
    const [size] = terms;
    const key = `(${escapeName(name)} ${operator} ${keyOf(terms)})`;
    if (this.kind !== "media" || !isSize || terms.length > 1 || size?.type !== "number") return { key };
    return { key, bound: { scale: `${name} ${size.unit}`, operator, amount: size.amount } };
  }

  /** What `@supports` tests is often the very spelling. */
  private termsOf({ start, end }: Value<number>, bareZero = false): Term[] {
    const { tokens } = this;
    return readTerms(tokens, tokens.at(start), tokens.at(end), {
      ...NO_LATITUDE,
      bareZero,
      anyCase: this.kind === "media",
    });
  }
}
