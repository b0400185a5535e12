export type Severity = "error" | "warning";

/** An error is broken whatever the vocabulary. A warning rests on a list that can lag, or on a guess. */
export const RULES = {
  "missing-semicolon": ["error", 'A statement runs into the next for want of a ";"'],
  "missing-colon": ["error", 'A property has no ":" before its value'],
  "missing-value": ["error", "A property has no value"],
  "missing-open-brace": ["error", 'A selector or at-rule has no "{"'],
  "missing-close-brace": ["error", 'A block has no "}"'],
  "stray-bracket": ["error", 'A "}", ")" or "]" closes nothing, or a "{" is doubled'],
  "stray-semicolon": ["error", 'A ";" stands where it breaks the next rule'],
  "unclosed-bracket": ["error", 'A "(" or "[" is not closed'],
  "unclosed-string": ["error", "A string is not closed on its line"],
  "unclosed-comment": ["error", "A comment runs to the end of the file"],
  "unclosed-url": ["error", 'A "url(" is not closed'],
  "invalid-url": ["error", "An unquoted URL holds a space, quote or parenthesis"],
  "invalid-statement": ["error", "Text that is neither a declaration nor a rule"],
  "invalid-selector": ["error", "A selector, or its An+B, cannot be read"],
  "invalid-keyframe-selector": ["error", "A keyframe is not at from, to or a percentage"],
  "invalid-query": ["error", "A media, supports or container query cannot be read"],
  "invalid-at-rule": ["error", "An at-rule lacks its name, URL or block"],
  "misplaced-at-rule": ["error", "A @charset, @import or @namespace comes too late"],
  "declaration-outside-rule": ["error", "A declaration has no selector around it"],
  "invalid-important": ["error", "!important is misspelt, or stands where it is not allowed"],
  "unspaced-operator": ["error", 'A "+" or "-" in maths lacks its spaces'],
  "double-slash-comment": ["error", '"//" is used as a comment'],
  "invalid-character": ["error", "A curly quote, odd space or byte-order mark stands in the code"],
  "merge-conflict": ["error", "The markers of a merge conflict are still there"],
  "unknown-property": ["warning", "No such property"],
  "unknown-descriptor": ["warning", "The at-rule has no such descriptor"],
  "unknown-at-rule": ["warning", "No such at-rule"],
  "unknown-pseudo-class": ["warning", "No such pseudo-class"],
  "unknown-pseudo-element": ["warning", "No such pseudo-element"],
  "unknown-media-feature": ["warning", "No such media or container feature"],
  "unknown-media-type": ["warning", "No such media type"],
  "unknown-unit": ["warning", "No such unit"],
  "invalid-value": ["warning", "A value does not fit its grammar"],
  "runaway-comment": ["warning", "A comment seems to run over rules, to the end of a later comment"],
  "legacy-hack": ["warning", "A hack for old Internet Explorer"],
  encoding: ["warning", "The bytes are not valid in the file's encoding"],
  "source-map": ["warning", "A source map was skipped"],
} as const satisfies Record<string, [Severity, string]>;

export type RuleName = keyof typeof RULES;
export type RuleSetting = "off" | "warn" | "error";
export type RuleSettings = Partial<Record<RuleName, RuleSetting>>;

export const RULE_NAMES = Object.keys(RULES) as RuleName[];

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}

export function isSetting(setting: unknown): setting is RuleSetting {
  return setting === "off" || setting === "warn" || setting === "error";
}

/** Undefined for a rule that is off. */
export function severityOf(rule: RuleName, settings: RuleSettings): Severity | undefined {
  const setting = settings[rule];
  if (setting === undefined) return RULES[rule][0];
  return setting === "off" ? undefined : setting === "warn" ? "warning" : "error";
}
