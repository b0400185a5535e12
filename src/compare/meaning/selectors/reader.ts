// The selectors of a rule, in one spelling and with nesting written out.
import { asciiLowerCase } from "../../../source/char.js";
import { escapeName, escapeString } from "../../../syntax/escapes.js";
import { textOf } from "../../../syntax/one-line.js";
import { hasPlaceholder } from "../../../syntax/placeholders.js";
import type * as Parsed from "../../../syntax/selectors/nodes.js";
import { readSelectorList } from "../../../syntax/selectors/parser.js";
import { addSpecificity, hasNesting, specificityOf } from "../../../syntax/selectors/specificity.js";
import type { Tokens } from "../../../syntax/tokens.js";
import { shorten } from "../../../text/shorten.js";
import { formOf, isStandardPseudo, spellingOf } from "../../../vocabulary/pseudo-names.js";
import { ARGUMENTS } from "../../../vocabulary/pseudos.js";
import type { Allowance } from "../allowance.js";
import type { Glossary } from "../glossary.js";
import { spell } from "../spelling.js";
import { boxOf, isKeptEverywhere, isMisspelt } from "./pseudos.js";
import {
  heaviest,
  opaqueSelector,
  type Part,
  type Selector,
  type SelectorList,
  selectorOf,
  type Step,
} from "./selector.js";
import { areChoices, writeOut } from "./write-out.js";

/** Lists multiply as they nest. A rule that would come to more selectors keeps its `:is()`. */
const MOST_WRITTEN_OUT = 1024;
const LONGEST_SHOWN_ARGUMENT = 400;

const COMBINATORS: Partial<Record<Parsed.Combinator["name"], string>> = {
  descendant: " ",
  child: " > ",
  "next-sibling": " + ",
  "subsequent-sibling": " ~ ",
};

const FIRST_OF = new Map(
  ["child", "of-type"].flatMap((kind) => [
    [`:nth-${kind}(0n+1)`, `:first-${kind}`],
    [`:nth-last-${kind}(0n+1)`, `:last-${kind}`],
  ]),
);

/** An `&` outside all style rules. */
const SCOPE_ROOT: Part = { kind: "other", key: "&", text: "&" };

export interface Surroundings {
  tokens: Tokens;
  glossary: Glossary;
  allowance: Allowance;
  parent: SelectorList | undefined;
  isScoped: boolean;
}

/** What reading a selector has shown. */
class Findings {
  readonly needs: string[] = [];
  isInvalid = false;
  /** It has a part where CSS allows none, as in `::v-deep a`, which a framework or some browser may take. */
  isIrregular = false;
  /** It cannot be taken apart. */
  isOdd = false;
  hasUnknownWeight = false;
}

/** Undefined if every browser drops the rule. */
export function readSelectors(from: number, to: number, surroundings: Surroundings): SelectorList | undefined {
  return new SelectorReader(surroundings).list(from, to);
}

class SelectorReader {
  private readonly tokens: Tokens;
  private readonly nesting: Part;
  /** What `&` weighs, if that is known. */
  private readonly parentWeight: Parsed.Specificity | undefined;
  private findings = new Findings();
  private isInHas = false;

  constructor(private readonly surroundings: Surroundings) {
    const { tokens, parent } = surroundings;
    this.tokens = tokens;
    if (parent) {
      parent.asParent ??= { part: this.anyOf(":is", parent.selectors, true), weight: heaviest(parent.selectors) };
    }
    this.nesting = parent?.asParent?.part ?? SCOPE_ROOT;
    this.parentWeight = parent ? parent.asParent?.weight : [0, 0, 0];
  }

  list(from: number, to: number): SelectorList | undefined {
    const { tokens } = this;
    if (hasPlaceholder(tokens, from, to)) {
      const selector = this.opaque(from, to);
      return { selectors: [selector], needs: [selector.key] };
    }
    const list: SelectorList = { selectors: [], needs: [] };
    const parsed = readSelectorList(tokens, from, to).selectors;
    const room = Math.max(1, MOST_WRITTEN_OUT / parsed.length);
    for (const selector of parsed) {
      if (selector.type === "invalid") return undefined;
      const findings = (this.findings = new Findings());
      const written = this.outermost(selector, room);
      if (findings.isInvalid) return undefined;
      const opaque = findings.isOdd ? this.opaque(tokens.at(selector.start), tokens.at(selector.end)) : undefined;
      for (const one of opaque ? [opaque] : written) {
        list.selectors.push(one);
        if (opaque || findings.isIrregular) list.needs.push(one.key);
      }
      for (const need of findings.needs) list.needs.push(need);
    }
    return list;
  }

  private opaque(from: number, to: number): Selector {
    const { tokens, nesting } = this;
    const [key, text] = [spell(tokens, from, to), textOf(tokens, from, to)];
    if (nesting === SCOPE_ROOT) return opaqueSelector(key, text);
    return opaqueSelector(`${nesting.key}{${key}`, `${nesting.text} { ${text}`);
  }

  private outermost(selector: Parsed.Selector<number>, room: number): Selector[] {
    const { parent, isScoped } = this.surroundings;
    const { findings, nesting, parentWeight } = this;
    const steps = this.steps(selector, true);
    if (findings.isOdd) return [];
    const isRelative = steps[0].combinator !== "";
    let weight = findings.hasUnknownWeight ? undefined : this.weightOf(selector);
    if (parent === undefined && !isScoped) findings.isInvalid ||= isRelative;
    else if (isRelative || !(hasNesting(selector) || (parent === undefined && holdsScope(steps)))) {
      steps[0].combinator ||= " ";
      steps.unshift({ combinator: "", parts: [nesting] });
      weight &&= parentWeight && addSpecificity(weight, parentWeight);
    }
    return this.writtenOut(steps, weight, room);
  }

  private weightOf({ nodes, specificity }: Parsed.Selector<number>): Parsed.Specificity | undefined {
    return this.nesting === SCOPE_ROOT ? specificity : this.parentWeight && specificityOf(nodes, this.parentWeight);
  }

  private writtenOut(steps: Step[], weight: Parsed.Specificity | undefined, room: number): Selector[] {
    return writeOut(steps, room).map((written) => {
      this.surroundings.allowance.spend(written.reduce((sum, { parts }) => sum + parts.length, 1));
      return selectorOf(written, weight);
    });
  }

  private steps({ nodes }: Parsed.Selector<number>, mayHavePseudoElement: boolean): Step[] {
    const { findings } = this;
    const steps: Step[] = [];
    let combinator = "";
    for (const [index, node] of nodes.entries()) {
      const isLast = index === nodes.length - 1;
      if (node.type === "combinator") {
        combinator = COMBINATORS[node.name] ?? "";
        findings.isOdd ||= combinator === "" || isLast;
        continue;
      }
      const parts = node.nodes.map((simple) => this.part(simple));
      steps.push({ combinator, parts });
      const element = parts.findIndex(({ kind }) => kind === "pseudo-element");
      if (element < 0) continue;
      findings.isIrregular ||= !isLast || !mayHavePseudoElement;
      // Browsers differ on what may follow one.
      if (element < parts.length - 1) {
        findings.needs.push(
          parts
            .slice(element)
            .map(({ key }) => key)
            .join(""),
        );
      }
    }
    return steps;
  }

  private part(simple: Parsed.SimpleSelector<number>): Part {
    const text = this.tokens.source.text.slice(simple.start, simple.end);
    if ("namespace" in simple || "suffix" in simple || simple.type === "placeholder") this.findings.isOdd = true;
    switch (simple.type) {
      case "universal":
        return { kind: "element", key: "*", text };
      // The case of a name counts in SVG and in XML, and that of an id does not in quirks mode.
      case "element":
        return { kind: "element", key: escapeName(simple.name), text, trait: ["element", asciiLowerCase(simple.name)] };
      case "id":
        return { kind: "other", key: `#${escapeName(simple.name)}`, text, trait: ["id", asciiLowerCase(simple.name)] };
      case "class":
      case "placeholder":
        return flag(`.${escapeName(simple.name)}`, text);
      case "attribute":
        return this.attribute(simple, text);
      case "nesting":
        return this.nesting;
      default:
        return this.pseudo(simple, text);
    }
  }

  private attribute(
    { name, operator = "", value, flag: modifier = "" }: Parsed.AttributeSelector<number>,
    text: string,
  ): Part {
    const key = `[${escapeName(name)}${operator}${value === undefined ? "" : escapeString(value)}${modifier}]`;
    if (modifier === "s") this.findings.needs.push("[… s]");
    if (operator !== "=" || value === undefined) return flag(key, text);
    return { kind: "other", key, text, trait: [`[${name}=]`, asciiLowerCase(value)] };
  }

  private pseudo(pseudo: Parsed.Pseudo<number>, text: string): Part {
    const { findings } = this;
    const name = (pseudo.type === "pseudo-element" ? "::" : ":") + escapeName(pseudo.name);
    const part = pseudo.argument === undefined ? flag(name, text) : this.call(pseudo, name, text);
    if (!isKeptEverywhere(pseudo)) {
      findings.needs.push(formOf(pseudo));
      findings.isInvalid ||= isMisspelt(pseudo);
    }
    if (pseudo.type === "pseudo-class") return part;
    const box = boxOf(pseudo);
    return { kind: "pseudo-element", key: part.key, text, trait: box === undefined ? undefined : ["box", box] };
  }

  private call(pseudo: Parsed.Pseudo<number>, name: string, text: string): Part {
    const { findings, tokens } = this;
    const { nth, selectors } = pseudo;
    const takes = isStandardPseudo(pseudo) ? ARGUMENTS[spellingOf(pseudo)] : undefined;
    if (takes === "forgiving") return this.forgiving(pseudo, name, text);
    if (takes === "selectors") return this.negation(this.arguments(selectors, "complex"));
    if (takes === "relative") return this.has(pseudo, name);
    if (takes === "compound" && selectors?.length === 1) return this.ofCompound(selectors, name);
    if (nth && pseudo.type === "pseudo-class") {
      const formula = `${nth.a}n+${nth.b}`;
      if (!selectors) return flag(FIRST_OF.get(`${name}(${formula})`) ?? `${name}(${formula})`, text);
      findings.needs.push(`${name}(… of …)`);
      const among = this.anyOf("", this.arguments(selectors, "whole"), false);
      return flag(
        `${name}(${formula} of ${among.key})`,
        text.includes("&") ? `${name}(${formula} of ${among.text.slice(1)}` : text,
      );
    }
    // Any other argument is compared by its tokens, and a browser may refuse it.
    const closer = tokens.at(pseudo.end - 1);
    const key = `${name}(${spell(tokens, tokens.partner(closer) + 1, closer)})`;
    findings.isOdd ||= text.includes("&");
    findings.hasUnknownWeight ||=
      takes === undefined || (selectors !== undefined && /:.*:/s.test(pseudo.argument ?? ""));
    if (!/^:lang\([a-z][\w-]*\)$/i.test(key)) findings.needs.push(key);
    return flag(key, text);
  }

  /** `:host()` and its kin. Browsers differ on all but the plainest argument. */
  private ofCompound(parsed: Parsed.Pseudo<number>["selectors"], name: string): Part {
    const part = this.anyOf(name, this.arguments(parsed, "whole"), false);
    if (/[:\s\0]/.test(part.key.slice(name.length))) this.findings.needs.push(part.key);
    return part;
  }

  private negation(selectors: Selector[]): Part {
    const part = this.anyOf(":not", selectors, false);
    const negated = selectors.length === 1 && selectors[0].steps.length === 1 ? selectors[0].steps[0].parts : [];
    // Browsers match both `:visited` and its opposite, and `:scope` is another element in each scope.
    const isPlain = negated.length === 1 && /^(?:[.[]|:(?!visited|link|scope)[a-z-]+$)/.test(negated[0].key);
    return isPlain ? { ...part, trait: [negated[0].key, "no"] } : part;
  }

  private has({ selectors }: Parsed.Pseudo<number>, name: string): Part {
    const { isInHas } = this;
    this.findings.isIrregular ||= isInHas;
    this.isInHas = true;
    const part = this.anyOf(name, this.arguments(selectors, "relative"), false);
    this.isInHas = isInHas;
    return part;
  }

  /** What a browser does not know in `:is()` takes nothing with it, but then adds nothing to the weight. */
  private forgiving(pseudo: Parsed.Pseudo<number>, name: string, text: string): Part {
    const outer = this.findings;
    const inner = (this.findings = new Findings());
    const selectors = this.arguments(pseudo.selectors, "complex");
    this.findings = outer;
    outer.isOdd ||= inner.isOdd;
    const isSure = inner.needs.length === 0 && !inner.isInvalid && !inner.isIrregular && !inner.hasUnknownWeight;
    outer.hasUnknownWeight ||= !isSure && name === ":is";
    const part = this.anyOf(name, selectors, isSure && name === ":is");
    return text.includes("&") ? part : { ...part, text };
  }

  /** Only in a `complex` one is an `&` or an `:is()` written out. */
  private arguments(
    parsed: Parsed.Pseudo<number>["selectors"] = [],
    kind: "complex" | "relative" | "whole",
  ): Selector[] {
    const { findings } = this;
    return parsed.flatMap((selector) => {
      const steps = selector.type === "invalid" ? [] : this.steps(selector, false);
      findings.isOdd ||= steps.length === 0 || (steps[0].combinator !== "" && kind !== "relative");
      if (selector.type === "invalid" || findings.isOdd) return [];
      return this.writtenOut(steps, this.weightOf(selector), kind === "complex" ? MOST_WRITTEN_OUT / parsed.length : 0);
    });
  }

  /** A pseudo-class with a list of selectors, whose order means nothing. */
  private anyOf(name: string, selectors: Selector[], mayBeWrittenOut: boolean): Part {
    const keys = [...new Set(selectors.map(({ key }) => key))].sort();
    const key = `${name}(${this.surroundings.glossary.abridge(keys.join())})`;
    const text = `${name}(${shorten(selectors.map((selector) => selector.text).join(", "), LONGEST_SHOWN_ARGUMENT)})`;
    return { ...flag(key, text), ...(mayBeWrittenOut && areChoices(selectors) && { choices: selectors }) };
  }
}

/** A part that an element either matches or does not. */
function flag(key: string, text: string): Part {
  return { kind: "other", key, text, trait: [key, "yes"] };
}

function holdsScope(steps: Step[]): boolean {
  return steps.some(({ parts }) => parts.some(({ key }) => !key.startsWith("[") && key.includes(":scope")));
}
