// The four rules on names that nothing defines.
import { fixOf } from "../../mend/fix.js";
import { isBuilt, isPrivate, type NameKind, sigilOf, withoutSigil } from "../../names/name.js";
import type { Resolver } from "../../names/resolver.js";
import { type Mention, Role, startWithSigil, type Summary } from "../../names/summary.js";
import { visibleNames } from "../../names/visible.js";
import { escapeName } from "../../syntax/escapes.js";
import { quote } from "../../text/shorten.js";
import { nearest } from "../../text/suggest.js";
import type { Finding } from "../finding.js";
import type { Advice } from "../fix/advice.js";
import type { RuleName } from "../rules.js";

const SASS_STOPS = "Sass stops with an error if it gets here.";
const LESS_STOPS = "Less stops with an error if it gets here.";

type Wording = [rule: RuleName, message: (quoted: string) => string, hint: string];

const WORDINGS: Partial<Record<NameKind, Wording>> = {
  "custom-property": [
    "undefined-custom-property",
    (name) => `${name} is not set in any stylesheet of the project`,
    "Set it, or give var() a fallback.",
  ],
  keyframes: [
    "undefined-keyframes",
    (name) => `No stylesheet of the project has the keyframes ${name}`,
    "Nothing is animated.",
  ],
  "sass-variable": ["undefined-variable", (name) => `Undefined variable ${name}`, SASS_STOPS],
  "sass-mixin": ["undefined-mixin", (name) => `Undefined mixin ${name}`, SASS_STOPS],
  "less-variable": ["undefined-variable", (name) => `Undefined variable ${name}`, LESS_STOPS],
  "less-mixin": ["undefined-mixin", (name) => `Undefined mixin ${name}`, LESS_STOPS],
};

/** There may be thousands of missing names in a file, and thousands to compare each with. */
const MOST_COMPARISONS = 500_000;

/** The offsets are those of the file. `text` is the one that was summarized. */
export function findUndefinedNames(resolver: Resolver, file: Summary, text: string): Finding[] {
  const advisor = new Advisor(resolver);
  return file.mentions.flatMap((use): Finding[] => {
    const wording = use.role === Role.Use && !isBuilt(use) ? WORDINGS[use.kind] : undefined;
    if (wording === undefined || !resolver.isUndefined(use)) return [];
    const [rule, message, hint] = wording;
    const start = startWithSigil(use, text);
    const name = typeof use.module === "string" ? `${use.module}.${use.name}` : use.name;
    return [{ rule, start, end: use.end, message: message(quote(name)), ...(advisor.adviceFor(use) ?? { hint }) }];
  });
}

class Advisor {
  private comparisons = 0;
  /** By key, for the names that every scope of the file sees alike. */
  private readonly nearestTo = new Map<string, Mention["name"] | undefined>();

  constructor(private readonly resolver: Resolver) {}

  adviceFor(use: Mention): Advice | undefined {
    const namespace = this.resolver.sass.namespaceMeantBy(use);
    if (namespace !== undefined) return { hint: `No @use gives that namespace. Did you mean ${quote(namespace)}?` };
    const namesakes = this.resolver.index.definitionsNamed(use.key);
    if (use.module !== undefined && namesakes.length > 0 && isPrivate(use)) {
      return { hint: 'A name that starts with "-" or "_" is private to its module.' };
    }
    const meant = this.nearest(use);
    if (meant === undefined) return namesakes.length > 0 ? { hint: outOfReach(use) } : undefined;
    const text = meant.slice(sigilOf(use).length);
    const edit = { start: use.start, end: use.end, text: /^[\w-]+$/.test(text) ? text : escapeName(text) };
    return { hint: `Did you mean ${quote(meant)}?`, fixes: [fixOf(`Change to ${quote(meant)}`, "guess", edit)] };
  }

  private nearest(use: Mention): string | undefined {
    const key = `${use.key} ${use.scope.start} ${typeof use.module === "object" ? use.module.start : use.module}`;
    if (!this.nearestTo.has(key) && this.comparisons < MOST_COMPARISONS) {
      const names = Array.from(visibleNames(this.resolver, use.kind, use), withoutSigil);
      this.comparisons += names.length;
      // `--gray-7` is a step of a scale, and no slip for `--gray-1`.
      const typed = withoutSigil(use);
      const meant = nearest(typed, names, (name) => name.replace(/\d/g, "") !== typed.replace(/\d/g, ""));
      this.nearestTo.set(key, meant && sigilOf(use) + meant);
    }
    return this.nearestTo.get(key);
  }
}

function outOfReach({ module }: Mention): string {
  return module === undefined
    ? "It is defined only inside another block, which this one cannot see."
    : "That module does not have it, though another file does.";
}
