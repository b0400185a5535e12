// The one answer to "which definition is this?", on which findings, navigation and renaming rest. Where the compiler's
// choice depends on what happens as it runs, a name means every definition that it could.
import { ANY, couldBe, isPageWide, type Name, respelt } from "./name.js";
import type { NameIndex } from "./name-index.js";
import { Globals } from "./resolving/globals.js";
import { ImportGraph } from "./resolving/imports.js";
import { valuesOf } from "./resolving/less-values.js";
import { LessResolver } from "./resolving/less.js";
import { memoized } from "./resolving/memo.js";
import { SassResolver } from "./resolving/sass.js";
import { defines, isWithin, type Link, localScopes, type Mention, Role, type Scope, ScopeKind } from "./summary.js";

/** Such a stylesheet only has `@font-face` rules. */
const FONT_SERVICE = /^(?:https?:)?\/\/[^/]{0,100}?(?:fonts?|typekit)\./i;

/** Tailwind writes these as it builds. */
const GENERATED = /^--tw-/;

const resolvers = new WeakMap<NameIndex, Resolver>();

/** It remembers its answers, so there is a new one after each change. */
export function resolverOf(index: NameIndex): Resolver {
  const known = resolvers.get(index);
  const resolver = known?.generation === index.generation ? known : new Resolver(index);
  resolvers.set(index, resolver);
  return resolver;
}

export class Resolver {
  readonly generation: number;
  readonly imports: ImportGraph;
  readonly sass: SassResolver;
  readonly less: LessResolver;
  private readonly globals: Globals;

  constructor(readonly index: NameIndex) {
    this.generation = index.generation;
    this.imports = new ImportGraph(index);
    this.globals = new Globals(index, this.imports);
    this.sass = new SassResolver(index, this.imports, this.globals);
    this.less = new LessResolver(index, this.imports, this.globals);
  }

  /** For a definition, those of the same variable or mixin, with itself. */
  definitionsOf(mention: Mention): Mention[] {
    const { kind, key, role } = mention;
    if (role === Role.Argument) return this.parametersFor(mention);
    if (isPageWide(mention) || kind === "sass-placeholder") return this.globals.anywhere(key);
    return (kind === "less-variable" || kind === "less-mixin" ? this.less : this.sass).definitionsOf(mention);
  }

  /** Whether it is certain that nothing defines the name of a use. */
  isUndefined(use: Mention): boolean {
    const { name, key, module, summary } = use;
    // Most names are settled by the first look.
    if (module === undefined && (this.globals.anywhere(key).length > 0 || isSetAround(use))) return false;
    if (this.definitionsOf(use).length > 0 || this.buildersOf(use).some((built) => mayDefine(built, use))) return false;
    if (isPageWide(use)) return !GENERATED.test(name) && this.unreadStylesheet === undefined;
    if (this.isAskedAbout(key) || this.less.isImplicit(use) || this.sass.mayComeFromElsewhere(use)) return false;
    return module !== undefined || this.imports.gapAround(summary) === undefined;
  }

  /** The mentions with a built name that could be this one. */
  buildersOf(name: Name): Mention[] {
    const mayHold = ({ kind, end, namedBy }: Mention): boolean => {
      if (namedBy === undefined) return true;
      const rest = kind === "less-mixin" && end > namedBy.end + "}".length ? ANY : "";
      return this.valuesOf(namedBy).some((value) => couldBe(respelt(name, value + rest), name));
    };
    return this.index.built.thatCouldBe(name).filter(mayHold);
  }

  /** An import that was not found, and may give a page any custom property or keyframes. */
  get unreadStylesheet(): Link | undefined {
    return this.imports.unfound.find(({ url }) => !FONT_SERVICE.test(url));
  }

  /** Code that asks whether a variable exists means it to be missing at times. */
  private readonly isAskedAbout = memoized((key: string): boolean =>
    this.index.usesNamed(key).some(({ role }) => role === Role.Inquiry),
  );

  private readonly valuesOf = memoized((variable: Mention): string[] =>
    valuesOf(this.index, this.definitionsOf(variable)),
  );

  /** An argument of Sass's `@content` has no call, and is for the block of any `@include … using`. */
  private parametersFor({ key, owner: call }: Mention): Mention[] {
    const candidates = call
      ? this.definitionsOf(call).flatMap(({ body }) => body?.definitions?.get(key) ?? [])
      : this.index.definitionsNamed(key).filter(({ scope }) => scope.kind === ScopeKind.Block);
    return candidates.filter(({ role }) => role === Role.Parameter);
  }
}

function isSetAround({ key, scope, start }: Mention): boolean {
  return localScopes(scope).some(
    ({ definitions }) => definitions?.has(key) && (definitions.get(key)?.[0].holdsFrom ?? 0) <= start,
  );
}

/** A Less rule with a built name takes no arguments, and one in a block that nothing can call is seen only there. */
function mayDefine(built: Mention, use: Mention): boolean {
  if (built.kind !== "less-mixin" || !defines(built)) return defines(built);
  const isNeverCalled = ({ kind, owners }: Scope): boolean => kind !== ScopeKind.Detached && owners === undefined;
  const home = localScopes(built.scope).find(isNeverCalled);
  return (use.value ?? "()") === "()" && (home === undefined || isWithin(use, home));
}
