// The commands as functions from text to text.
import { findMistakes, fixSource } from "./check/check.js";
import { CleanTexts } from "./check/clean-texts.js";
import type { Diagnostic } from "./check/diagnostic.js";
import type { Finding } from "./check/finding.js";
import { locateAll, type NamedRequest } from "./check/locate.js";
import { findUndefinedNames } from "./check/optional/undefined-names.js";
import { isRuleName, isSetting, RULES_ON_NAMES, type RuleSettings, severityOf } from "./check/rules.js";
import type { Change } from "./compare/change.js";
import { compareSides, notComparable } from "./compare/compare.js";
import { Glossary } from "./compare/meaning/glossary.js";
import { Side } from "./compare/side.js";
import { formatSource } from "./format/format.js";
import { DEFAULT_SETTINGS, type FormatSettings, givenOptions, problemWith, SETTING_NAMES } from "./format/options.js";
import type { OnBroken } from "./format/stylesheet.js";
import type { Decorations } from "./inspect/highlight/decorations.js";
import { ansiMarkup, htmlMarkup } from "./inspect/highlight/markup.js";
import { paint } from "./inspect/highlight/painter.js";
import { NameIndex } from "./names/name-index.js";
import { resolverOf } from "./names/resolver.js";
import { summarize } from "./names/summarize.js";
import type { MapOptions } from "./source/map/load.js";
import { BYTE_ORDER_MARK, type Source, sourceOf, sourceOrScriptOf } from "./source/source.js";
import type { SyntaxOptions } from "./source/syntax-name.js";
import { CssSyntaxError } from "./syntax/syntax-error.js";
import { releaseOf } from "./vocabulary/browsers.js";

export interface CheckOptions extends MapOptions, SyntaxOptions {
  rules?: RuleSettings;
  /** For `unsupported-feature`: what Browserslist returns, such as `["chrome 110", "safari 16.4"]`. */
  browsers?: string[];
  allowFeatures?: string[];
  /** Names that no `unknown-*` or `undefined-*` rule reports, with `*` for any text. */
  allowNames?: string[];
}

export interface CompareOptions {
  /** The path and the source map of each side. */
  before?: MapOptions;
  after?: MapOptions;
}

export interface HighlightOptions extends Decorations, SyntaxOptions {
  /** An HTML fragment in place of terminal colours. */
  html?: boolean;
}

/** Throws a `CssSyntaxError` where brackets, strings, comments or URLs are not closed. */
export function format(css: string, options: Partial<FormatSettings> & SyntaxOptions = {}): string {
  const resolved = { ...DEFAULT_SETTINGS, ...givenOptions(options) };
  for (const name of SETTING_NAMES) {
    const problem = problemWith(name, resolved[name]);
    if (problem !== undefined) throw new TypeError(`The option "${name}" ${problem}`);
  }
  const source = sourceOf(css.toWellFormed(), options);
  const refuse: OnBroken = (error) => {
    throw new CssSyntaxError(error.reason, error, options.file);
  };
  return (source.hasBom ? BYTE_ORDER_MARK : "") + formatSource(source, resolved, refuse);
}

export function check(css: string, options: CheckOptions = {}): Diagnostic[] {
  const [source, request] = [sourceOrScriptOf(css, options), requestOf(options)];
  return locateAll(source, findMistakes(source, request, new CleanTexts()), request).map(
    ({ diagnostic }) => diagnostic,
  );
}

/** The text with every safe fix. A stylesheet with a source map comes back as it is. */
export function fix(css: string, options: CheckOptions = {}): string {
  const source = sourceOrScriptOf(css, options);
  const { text } = fixSource(source, requestOf(options), new CleanTexts()).fixed ?? source;
  return (source.hasBom ? BYTE_ORDER_MARK : "") + text;
}

function requestOf({ file, map, rules = {}, browsers, allowFeatures = [], allowNames }: CheckOptions): NamedRequest {
  for (const [name, setting] of Object.entries(rules)) {
    if (!isRuleName(name)) throw new TypeError(`There is no rule "${name}"`);
    if (!isSetting(setting)) throw new TypeError(`The rule "${name}" must be "off", "warn" or "error"`);
  }
  const isResolved =
    browsers === undefined ||
    (Array.isArray(browsers) && browsers.every((name) => /^\w+ (?:[\d.-]+|TP|all)$/.test(name)));
  if (!isResolved) {
    throw new TypeError(
      'The option "browsers" must be a list such as ["chrome 110"], which Browserslist makes of a query',
    );
  }
  const audience = browsers && { releases: browsers.flatMap((name) => releaseOf(name) ?? []), allowed: allowFeatures };
  const needsNames = RULES_ON_NAMES.some((rule) => severityOf(rule, rules));
  return {
    name: file ?? "<css>",
    file,
    map,
    rules,
    audience,
    allowNames,
    undefinedNamesIn: needsNames ? undefinedNamesIn : undefined,
  };
}

/** The text is the whole project, and no import of it is found. */
function undefinedNamesIn(source: Source): Finding[] {
  const [index, summary] = [new NameIndex(), summarize("", source)];
  index.set(summary);
  return findUndefinedNames(resolverOf(index), summary, source.text);
}

/** What a browser would do differently. Throws a `TypeError` for a `file` that is named as SCSS or Less. */
export function compare(before: string, after: string, options: CompareOptions = {}): Change[] {
  const glossary = new Glossary();
  const sideOf = (css: string, { file, map }: MapOptions = {}): Side => {
    const source = sourceOf(css, { file });
    const refusal = notComparable(source.syntax);
    if (refusal !== undefined) throw new TypeError(`${file}: ${refusal}`);
    return new Side(source, { file, map }, glossary);
  };
  return compareSides(sideOf(before, options.before), sideOf(after, options.after)).changes;
}

export function highlight(css: string, options: HighlightOptions = {}): string {
  const markup = options.html ? htmlMarkup() : ansiMarkup(true, false);
  let text = markup.preamble;
  paint(sourceOf(css, options), markup, options, (chunk) => (text += chunk.toString()));
  return text;
}
