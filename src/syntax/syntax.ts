import type { TopLevel } from "../source/literal.js";
import type { Source } from "../source/source.js";
import type { Scanner } from "./scanner.js";
import type { Tokens } from "./tokens.js";
import type { SyntaxTree } from "./tree.js";

/** All that shared code may ask of CSS, SCSS or Less. `syntaxOf` gives the one for a stylesheet. */
export interface Syntax extends Lexicon, Statements, Expressions, Spellings, Compilation {}

/** How its text is split into tokens. */
interface Lexicon {
  scanner(source: Source): Scanner;
  readonly hasLineComments: boolean;
  /** `#{…}` or `@{…}`, in names and in strings. */
  readonly hasInterpolation: boolean;
  /** A script's `${…}`, which may stand for any text, with its punctuation. Each is read as a template's tag. */
  readonly hasHoles: boolean;
  /** That of a property may, as the key in `@grays: { 100: #eee }`. */
  readonly namesMayStartWithDigit: boolean;
  /** Whether the compiler knows where a URL ends that needs quotes in CSS. */
  passesOnBadUrl(url: string): boolean;
  /** Whether other quotes could change a string, given with its own. */
  keepsQuotes(string: string): boolean;
  /** Whether the token is a variable's name, or the sign before that. */
  isPartOfVariable(tokens: Tokens, token: number): boolean;
}

/** The statements that it adds to those of CSS. `first` starts one. */
interface Statements {
  readonly topLevel: TopLevel;
  /** The properties that it adds. */
  readonly properties: string[];
  /** The at-rules that it adds, and the flags that may follow the value of a variable. Undefined for any. */
  readonly atRules: string[];
  readonly flags: string[] | undefined;
  /** Whether the compiler does away with this at-rule, or puts its name together. */
  ownsAtRule(tokens: Tokens, keyword: number): boolean;
  /** Whether an at-rule is another one without the space after its keyword. */
  heedsSpaceAfter(tokens: Tokens, keyword: number): boolean;
  /** Whether a tag is a statement of its own, though the next, which ends before `to`, follows on its line. */
  isWholeStatement(tokens: Tokens, tag: number, to: number): boolean;
  /** Whether the statement sets a variable. */
  isVariable(tokens: Tokens, first: number): boolean;
  /** Whether a statement without a block, which ends before `stop`, calls a mixin. */
  isCall(tokens: Tokens, first: number, stop: number): boolean;
  /** Whether a bracket in a selector holds the arguments of a mixin or a guard, and is no pseudo-class's. */
  opensArguments(tokens: Tokens, opener: number): boolean;
  /** Where the condition on a rule starts, or `to`. */
  findGuard(tokens: Tokens, from: number, to: number): number;
  /** Where the name of a property ends, without any sign that says how to set it. */
  propertyEnd(tokens: Tokens, first: number, nameEnd: number): number;
  /** The colon of a head such as `font: bold {`, whose block holds the rest of longer names. */
  groupColon(tokens: Tokens, first: number, open: number): number | undefined;
}

/** What a space or a comma means in its values. */
interface Expressions {
  /** Every sum is worked out. Else one may be written out, with its spacing. */
  readonly worksOutSums: boolean;
  /** `(key: value)` is a map. */
  readonly hasMaps: boolean;
  /** Whether the prelude of this at-keyword, or the arguments of this function, are CSS and no expression. */
  startsPlainCss(tokens: Tokens, token: number): boolean;
  /** Whether a pair of brackets means the same with and without a comma at the end. */
  mayEndWithComma(tokens: Tokens, opener: number): boolean;
  /** Whether a prelude that ends before `to` is `name (…)`, and means the same without the space. */
  isSpacedSignature(tokens: Tokens, keyword: number, name: number, to: number): boolean;
  /** Whether there is a space before a closing bracket that must stay. */
  needsSpaceBefore(tokens: Tokens, closer: number): boolean;
  /** Whether a comment must go on touching what stands before it. */
  refusesSpaceBefore(tokens: Tokens, comment: number): boolean;
}

/** Where it tells apart spellings that are the same to a browser. */
interface Spellings {
  /** `1e3` is one number. */
  readonly hasExponents: boolean;
  /** Whether the declarations in a statement's block may be read by name, or end up in another rule. */
  lendsBlock(tree: SyntaxTree, node: number): boolean;
  /** Whether the strings of a statement come out with the quotes that were typed. */
  copiesStrings(tree: SyntaxTree, node: number): boolean;
  /** The first token of each statement that might be read otherwise with a `;` after it, or with `1` for `1.0`. */
  fragileStatements(tree: SyntaxTree): Set<number>;
}

/** What is done to its text before a browser gets it. */
interface Compilation {
  /** A value is an expression, and what it gives is not in the text. */
  readonly computesValues: boolean;
  /** The value of a custom property is copied out as typed, but for its interpolations. */
  readonly copiesCustomProperties: boolean;
  /** A list, or the arguments of a call, may end with a comma that does not come out. */
  readonly dropsFinalComma: boolean;
  /** The declarations of a rule or a mixin can be looked up by name, as in `.sizes[small]`. */
  readonly readsRulesAsMaps: boolean;
  /** Rules are put together anew, so one may stand anywhere, and a selector or a query may be a mere part of one. */
  readonly rebuildsRules: boolean;
  /** An import is taken in where it stands, and a URL is relative to the output. */
  readonly inlinesImports: boolean;
}

export function holdsDeclarationsAtTop({ topLevel }: Syntax): boolean {
  return topLevel === "declarations" || topLevel === "anything";
}
