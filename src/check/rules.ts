export type Severity = "error" | "warning";

const DROPS_DECLARATION = "Browsers drop the declaration";
const DROPS_RULE = "Browsers drop the whole rule";
const IGNORES_AT_RULE = "Browsers ignore the at-rule";
const NEVER_MATCHES = "The query never matches";

/** An error is broken whatever the vocabulary. A warning rests on a list that can lag, or on a guess. */
export const RULES = {
  "missing-semicolon": ["error", 'A statement runs into the next for want of a ";"', "Browsers drop both statements"],
  "missing-colon": ["error", 'A property has no ":" before its value', DROPS_DECLARATION],
  "missing-value": ["error", "A property has no value", DROPS_DECLARATION],
  "missing-open-brace": ["error", 'A selector or at-rule has no "{"', "Browsers drop the rule, and the next"],
  "missing-close-brace": ["error", 'A block has no "}"', "Browsers nest what follows in the open block"],
  "stray-bracket": [
    "error",
    'A "}", ")" or "]" closes nothing, or a "{" is doubled',
    "Browsers drop the next rule, or the declaration that holds it",
  ],
  "stray-semicolon": ["error", 'A ";" stands where it breaks the next rule', "Browsers drop that rule"],
  "unclosed-bracket": ["error", 'A "(", a "[" or a <style> is not closed', "Browsers drop all up to a closing bracket"],
  "unclosed-string": ["error", "A string is not closed on its line", DROPS_DECLARATION],
  "unclosed-comment": ["error", "A comment runs to the end of the file", "Browsers ignore all that follows"],
  "unclosed-url": ["error", 'A "url(" is not closed', "Browsers drop all up to the next closing parenthesis"],
  "invalid-url": ["error", "An unquoted URL holds a space, quote or parenthesis", DROPS_DECLARATION],
  "invalid-statement": ["error", "Text that is neither a declaration nor a rule", "Browsers drop it"],
  "invalid-selector": ["error", "A selector, or its An+B, cannot be read", DROPS_RULE],
  "invalid-keyframe-selector": ["error", "A keyframe is not at from, to or a percentage", "Browsers drop the keyframe"],
  "invalid-query": ["error", "A media, supports or container query cannot be read", NEVER_MATCHES],
  "invalid-at-rule": ["error", 'An at-rule lacks its "@" or its block, or its prelude is invalid', IGNORES_AT_RULE],
  "misplaced-at-rule": ["error", "A @charset, @import or @namespace comes too late", IGNORES_AT_RULE],
  "declaration-outside-rule": [
    "error",
    "A declaration has no selector around it",
    "Browsers drop it, and the next rule",
  ],
  "invalid-important": ["error", "!important is misspelt, or stands where it is not allowed", DROPS_DECLARATION],
  "unspaced-operator": ["error", 'A "+" or "-" in maths lacks its spaces', DROPS_DECLARATION],
  "double-slash-comment": ["error", '"//" is used as a comment', "Browsers drop the next declaration or rule"],
  "invalid-character": [
    "error",
    "A curly quote, odd space, full-width mark or byte-order mark breaks the code",
    "Browsers read it as part of a name",
  ],
  "lost-escape": [
    "error",
    "An escape of CSS has one backslash in a script, where it needs two",
    "Browsers get other text, or none",
  ],
  "merge-conflict": [
    "error",
    "The markers of a merge conflict are still there",
    "Browsers drop the CSS next to each marker",
  ],
  "unknown-property": ["warning", "No such property", DROPS_DECLARATION],
  "unknown-descriptor": ["warning", "The at-rule has no such descriptor", DROPS_DECLARATION],
  "unknown-at-rule": ["warning", "No such at-rule", IGNORES_AT_RULE],
  "unknown-pseudo-class": ["warning", "No such pseudo-class", DROPS_RULE],
  "unknown-pseudo-element": ["warning", "No such pseudo-element", DROPS_RULE],
  "unknown-media-feature": ["warning", "No such media or container feature", NEVER_MATCHES],
  "unknown-media-type": ["warning", "No such media type", NEVER_MATCHES],
  "unknown-unit": ["warning", "No such unit", DROPS_DECLARATION],
  "invalid-value": ["warning", "A value does not fit its grammar", DROPS_DECLARATION],
  "runaway-comment": [
    "warning",
    "A comment seems to run over rules, to the end of a later comment",
    "Browsers ignore the rules in between",
  ],
  "full-width-punctuation": [
    "warning",
    "A full-width comma, semicolon or the like stands in text that still parses",
    "Browsers read it as part of a name",
  ],
  "legacy-hack": ["warning", "A hack for old Internet Explorer", "Today's browsers drop the declaration"],
  encoding: ["warning", "The bytes are not valid in the file's encoding", "Browsers may show other characters"],
  "source-map": ["warning", "A source map was skipped", "Places are those of the CSS itself"],
  "misplaced-pseudo": ["warning", "A pseudo-class or pseudo-element cannot stand there, or hold that", DROPS_RULE],
  "misplaced-rule": [
    "warning",
    "A rule stands inside one that cannot hold it",
    "Browsers drop it, with all that it holds",
  ],
  "missing-descriptor": ["warning", "An at-rule lacks a descriptor that it needs", IGNORES_AT_RULE],
  unimplemented: [
    "warning",
    "A draft defines it, and no current browser keeps it",
    "Browsers drop the declaration or the rule",
  ],
  "uninterpolated-variable": [
    "warning",
    'A custom property holds a Sass variable or call outside "#{…}"',
    "Browsers get its text, and not its value",
  ],
  "unsupported-feature": [
    "warning",
    "One of the browsers that were asked about drops it",
    "Those browsers drop the declaration or the rule",
  ],
  "overridden-declaration": ["warning", "A later declaration in the same block wipes this one out", "It has no effect"],
  "duplicate-selector": ["warning", "An earlier rule has the same selectors", "Their styles are in two places"],
  "empty-block": ["warning", "A rule holds nothing, not even a comment", "It has no effect"],
  "unknown-element": ["warning", "HTML, SVG and MathML have no such element", "The selector matches nothing"],
  deprecated: ["warning", "A property, keyword or at-rule has a successor", "Browsers may stop reading it"],
  "undefined-custom-property": [
    "warning",
    "No stylesheet of the project sets this custom property",
    "The declaration that uses it has no value",
  ],
  "undefined-keyframes": ["warning", "No stylesheet of the project has keyframes of this name", "Nothing is animated"],
  "undefined-variable": ["warning", "Nothing in reach defines this Sass or Less variable", "The compiler stops"],
  "undefined-mixin": ["warning", "Nothing in reach defines this Sass or Less mixin", "The compiler stops"],
  "missing-file": ["warning", "A relative URL leads to no file", "Browsers load nothing"],
} as const satisfies Record<string, [severity: Severity, summary: string, effect: string]>;

export type RuleName = keyof typeof RULES;
export type RuleSetting = "off" | "warn" | "error";
export type RuleSettings = Partial<Record<RuleName, RuleSetting>>;

export const RULE_NAMES = Object.keys(RULES) as RuleName[];

export const RULES_ON_NAMES: RuleName[] = RULE_NAMES.filter((rule) => rule.startsWith("undefined-"));

/** These go beyond what browsers drop, so they are off until they are named, or `--all-rules` is given. */
export const OPTIONAL_RULES: RuleName[] = [
  "overridden-declaration",
  "duplicate-selector",
  "empty-block",
  "unknown-element",
  "deprecated",
  ...RULES_ON_NAMES,
  "missing-file",
];

export const ALL_RULES_ON: RuleSettings = Object.fromEntries(OPTIONAL_RULES.map((rule) => [rule, "warn"]));

export function isOnByDefault(rule: RuleName): boolean {
  return rule !== "unsupported-feature" && !OPTIONAL_RULES.includes(rule);
}

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}

export function isSetting(setting: unknown): setting is RuleSetting {
  return setting === "off" || setting === "warn" || setting === "error";
}

/** Undefined for a rule that is off. */
export function severityOf(rule: RuleName, settings: RuleSettings): Severity | undefined {
  const setting = settings[rule];
  if (setting === undefined) return OPTIONAL_RULES.includes(rule) ? undefined : RULES[rule][0];
  return setting === "off" ? undefined : setting === "warn" ? "warning" : "error";
}
