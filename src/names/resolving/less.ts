// Which definitions a Less name means. A name holds in all of its block, wherever in that it is set. A mixin gives its
// caller what it defines, and sees what its caller does.
import type { NameIndex } from "../name-index.js";
import { isWithin, localScopes, type Mention, Role, type Scope, ScopeKind, type Summary } from "../summary.js";
import type { Globals } from "./globals.js";
import type { ImportGraph } from "./imports.js";
import { memoized, reachable } from "./memo.js";

/** The variables that Less sets in a mixin, and in the ruleset of `each()`. */
const IMPLICIT = /^@(?:arguments|value|key|index)$/;

export class LessResolver {
  constructor(
    private readonly index: NameIndex,
    private readonly imports: ImportGraph,
    private readonly globals: Globals,
  ) {}

  definitionsOf(mention: Mention): Mention[] {
    const { key, role } = mention;
    if (role === Role.Member) return this.index.definitionsNamed(key);
    const found: Mention[] = [];
    const scopes = localScopes(mention.scope);
    for (const scope of scopes) {
      const own = scope.definitions?.get(key) ?? [];
      found.push(...own);
      if (own.length > 0 && !scope.holdsImport && !mayMeanOuter(mention, scope)) return found;
      found.push(...this.givenTo([scope], key));
    }
    const shared = this.globals.sharedWith(mention);
    const tops = this.hasLocalDefinition(key) ? this.topsAround(mention.summary) : [];
    found.push(...shared, ...this.givenTo(tops, key));
    if (shared.length === 0) found.push(...this.ofCallers(scopes, key), ...this.globals.anywhere(key));
    // A ruleset that is passed around gives its mixins to whoever calls it.
    return found.length === 0 && mention.kind === "less-mixin" ? this.index.definitionsNamed(key) : [...new Set(found)];
  }

  isImplicit({ name, scope }: Mention): boolean {
    const isCalled = ({ kind, owners }: Scope): boolean => kind !== ScopeKind.Block || owners !== undefined;
    return IMPLICIT.test(name) && localScopes(scope).some(isCalled);
  }

  /**
   * The uses that a definition in a block takes over from outside. A variable's value is computed where that variable
   * is used, so in `@a: @b; .c { @b: 1; top: @a }` the first `@b` is the local one.
   */
  usesTakenOverBy({ key, scope }: Mention): Mention[] {
    if (scope.parent === undefined) return [];
    const usersOf = (name: string): string[] => this.index.usesNamed(name).flatMap(({ owner }) => owner?.key ?? []);
    const isUsedHere = memoized((name: string) =>
      [...reachable([name], usersOf)].some((user) => this.index.usesNamed(user).some((use) => isWithin(use, scope))),
    );
    const outside = new Set(localScopes(scope.parent));
    return this.index.usesNamed(key).filter(({ owner, role, scope: home }) => {
      const isSeen = home.parent === undefined || outside.has(home);
      return owner !== undefined && role !== Role.Argument && isSeen && isUsedHere(owner.key);
    });
  }

  /** What the mixins that are called in some scopes define, with those that they call in turn. */
  private givenTo(scopes: Scope[], key: string): Mention[] {
    if (!this.hasLocalDefinition(key)) return [];
    const calledIn = ({ calls = [] }: Scope): Scope[] => calls.flatMap((call) => this.bodiesNamed(call.key));
    return [...reachable(scopes.flatMap(calledIn), calledIn)]
      .flatMap(({ definitions }) => definitions?.get(key) ?? [])
      .filter(({ role }) => role !== Role.Parameter);
  }

  /** What is defined around the calls of the mixins that some scopes are the bodies of, and around theirs in turn. */
  private ofCallers(scopes: Scope[], key: string): Mention[] {
    if (!this.hasLocalDefinition(key)) return [];
    const callsOf = ({ owners = [] }: Scope): Mention[] => owners.flatMap((owner) => this.index.usesNamed(owner.key));
    const around = [...reachable(scopes, (scope) => callsOf(scope).flatMap((call) => localScopes(call.scope)))];
    if (around.some(({ kind }) => kind === ScopeKind.Detached)) return this.index.definitionsNamed(key);
    return [...around.flatMap(({ definitions }) => definitions?.get(key) ?? []), ...this.givenTo(around, key)];
  }

  private readonly hasLocalDefinition = memoized((key: string): boolean =>
    this.index.definitionsNamed(key).some(({ scope }) => scope.parent !== undefined),
  );

  private readonly topsAround = memoized((file: Summary): Scope[] =>
    [...this.imports.withPartners(file)].map(({ scopes: [top] }) => top).filter(({ calls }) => calls !== undefined),
  );

  private readonly bodiesNamed = memoized((key: string): Scope[] =>
    this.index.definitionsNamed(key).flatMap((mixin) => mixin.body ?? []),
  );
}

/** A call goes on outwards if no mixin of a block fits its arguments, and a default value does not see its parameter. */
function mayMeanOuter(mention: Mention, scope: Scope): boolean {
  if (mention.kind === "less-mixin") return mention.role !== Role.Definition;
  return mention.role === Role.Use && mention.start < (scope.definitions?.get(mention.key)?.[0].holdsFrom ?? 0);
}
