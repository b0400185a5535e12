// What one file defines, uses and imports. A summary knows nothing of other files and holds none of the text, so a
// project's worth of them fits in memory, and an edit redoes only one.
import { lastAtOrBefore } from "../source/by-offset.js";
import type { Range } from "../text/edits.js";
import { type Name, sigilOf } from "./name.js";

export interface Summary {
  path: string;
  /** Each list is in the order of the text. */
  mentions: Mention[];
  links: Link[];
  /** The first is the top level, which the blocks of a component share. */
  scopes: Scope[];
}

export const enum Role {
  Definition,
  /** Of a mixin, a function or a loop. */
  Parameter,
  /** Text that may come to define the name: `"--gap"` in a Sass string, or in a component's markup. */
  PossibleDefinition,
  Use,
  /** Nothing goes wrong if it is not defined: `var(--a, 0)`, or a call that may be of one of CSS's functions. */
  OptionalUse,
  /** The code asks for it by its name, as with `variable-exists(gap)`. */
  Inquiry,
  /** The name of a parameter in a call. */
  Argument,
  /** One that Less looks up inside another: `@map[@key]`, `#library.mixin()`. */
  Member,
}

/** One place where a name is written. The range leaves out the sigil. */
export interface Mention extends Name, Range {
  role: Role;
  summary: Summary;
  scope: Scope;
  /** The start of a definition's value, of a mixin's parameters, or of the arguments in a Less call. */
  value?: string;
  /** The offset from which a parameter or a Sass variable holds, as its own value does not see it. */
  holdsFrom?: number;
  /** That of a mixin or a function. */
  body?: Scope;
  /** It has Sass's `!default`. */
  isDefault?: boolean;
  /** The Sass module that is asked: by its namespace, or by the rule in whose `with`, `show` or `hide` this stands. */
  module?: string | Link;
  /** For an argument, the call. For a use in the value of a Less variable, that variable. */
  owner?: Mention;
  /** The call passes a list or a map with `...`, whose keys may be the names of parameters. */
  spreads?: boolean;
  /** For Less's `@@name` and `.@{name}-a`, the use of the variable whose value starts the name. */
  namedBy?: Mention;
}

export const enum ScopeKind {
  Top,
  Block,
  /** Of `@if` or a loop. At the top level of Sass, it sets the global variables that there are. */
  Control,
  /** The body of a mixin or a function, which runs later than it stands. */
  Callable,
  /** A Less ruleset in a variable or an argument, which may be called from anywhere. */
  Detached,
}

export interface Scope extends Range {
  kind: ScopeKind;
  parent: Scope | undefined;
  /** The mixins or the function whose body it is. */
  owners?: Mention[];
  /** By key. */
  definitions?: Map<string, Mention[]>;
  /** The Less mixins that are called right in it. */
  calls?: Mention[];
  /** An `@import` stands somewhere inside, and so another file sees what it defines. */
  holdsImport?: boolean;
}

/** `import` shares its scope with the file, `use` and `forward` are Sass's, and `css` is left to the browser. */
export type LinkKind = "import" | "use" | "forward" | "css";

/** An import. The range is that of its URL, without quotes. */
export interface Link extends Range {
  kind: LinkKind;
  /** With `ANY` for each computed part. */
  url: string;
  /** Whose way to find the file applies. */
  language: "css" | "scss" | "less";
  summary: Summary;
  /** Of `@use`; `ANY` for none. */
  namespace?: string;
  /** Of `@forward`. `shown` and `hidden` hold keys. */
  prefix?: string;
  shown?: string[];
  hidden?: string[];
  /** It is no mistake if there is no such file. */
  isOptional?: boolean;
}

export function defines({ role }: Mention): boolean {
  return role <= Role.PossibleDefinition;
}

/** Where a mention starts in its file's text, with its sigil if one is written there. */
export function startWithSigil(mention: Mention, text: string): number {
  return mention.start - (text[mention.start - 1] === sigilOf(mention) ? 1 : 0);
}

/** The mentions that touch an offset, with their sigils. There are two where one word names a mixin and a function. */
export function mentionsAt({ mentions }: Summary, offset: number): Mention[] {
  const last = lastAtOrBefore(mentions.length, offset, (index) => mentions[index].start - 1);
  // A built name holds the names that it is built from.
  const near = mentions.slice(Math.max(0, last - 3), last + 1).filter(({ end }) => offset <= end);
  const innermost = near.findLast(({ start }) => start <= offset) ?? near.at(-1);
  return near.filter(({ start, end }) => start === innermost?.start && end === innermost.end);
}

export function mentionAfter({ summary: { mentions }, start }: Mention): Mention | undefined {
  return mentions.at(lastAtOrBefore(mentions.length, start, (index) => mentions[index].start) + 1);
}

export function scopeAt({ scopes }: Summary, offset: number): Scope {
  let scope = scopes[lastAtOrBefore(scopes.length, offset, (index) => scopes[index].start)];
  while (scope.parent && offset > scope.end) scope = scope.parent;
  return scope;
}

/** A scope and those around it, innermost first, without the top level. */
export function localScopes(scope: Scope): Scope[] {
  const scopes: Scope[] = [];
  for (; scope.parent; scope = scope.parent) scopes.push(scope);
  return scopes;
}

export function isWithin(mention: Mention, scope: Scope): boolean {
  let around: Scope | undefined = mention.scope;
  while (around && around !== scope) around = around.parent;
  return around !== undefined;
}
