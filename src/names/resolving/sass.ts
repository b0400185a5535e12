// Which definitions a Sass name means.
import { isOneSlip } from "../../text/suggest.js";
import { ANY, type Name, respelt, withoutSigil } from "../name.js";
import type { NameIndex } from "../name-index.js";
import { type Link, localScopes, type Mention, Role, ScopeKind, type Summary } from "../summary.js";
import type { Globals } from "./globals.js";
import type { ImportGraph } from "./imports.js";
import { memoized } from "./memo.js";
import { addMember, type Member, type Module, SassModules } from "./sass-modules.js";

/** `v` is no slip for `m`. */
const SHORTEST_SLIP = 4;

export class SassResolver {
  readonly modules: SassModules;
  private importedForwards: Link[] | undefined;

  constructor(
    private readonly index: NameIndex,
    private readonly imports: ImportGraph,
    private readonly globals: Globals,
  ) {
    this.modules = new SassModules(index, imports);
  }

  definitionsOf(mention: Mention): Mention[] {
    if (mention.module !== undefined) return this.memberFor(mention)?.definitions ?? [];
    const { definitions, isSettled } = localDefinitionsOf(mention);
    if (isSettled) return definitions;
    const borrowed = this.borrowedBy(mention.summary).flatMap(
      ({ members }) => members.get(mention.key)?.definitions ?? [],
    );
    const found = [...definitions, ...this.globals.sharedWith(mention), ...borrowed];
    return found.length > 0 ? [...new Set(found)] : this.globals.anywhere(mention.key);
  }

  /** Whether it may be built in, or come from a file that could not be read. */
  mayComeFromElsewhere(use: Mention): boolean {
    const mayHave = ({ members, isIncomplete }: Module): boolean => isIncomplete || members.has(use.key);
    if (use.module === undefined) return this.borrowedBy(use.summary).some(mayHave);
    const module = this.moduleOf(use.summary, use.module);
    // A bundler may put a `@use` before every file, so only a slip is known for one.
    return module === undefined ? this.namespaceMeantBy(use) === undefined : mayHave(module);
  }

  /** For a namespace that no `@use` gives, one that is spelt nearly so. */
  namespaceMeantBy({ summary, module }: Mention): string | undefined {
    if (typeof module !== "string" || module.length < SHORTEST_SLIP || this.moduleOf(summary, module)) return undefined;
    return this.usesIn(summary).find(({ namespace = "" }) => isOneSlip(module, namespace))?.namespace;
  }

  /** Undefined for a namespace that no `@use` gives. */
  moduleOf(file: Summary, module: string | Link): Module | undefined {
    const link = typeof module === "string" ? this.usesIn(file).find(({ namespace }) => namespace === module) : module;
    return link && this.modules.loadedBy(link);
  }

  /** One for each namespace, and all that have none. An imported file has those of its importers too. */
  private readonly usesIn = memoized((file: Summary): Link[] => {
    const uses = [...this.imports.withImporters(file)].flatMap(({ links }) =>
      links.filter(({ kind }) => kind === "use"),
    );
    return [...new Map(uses.reverse().map((link) => [link.namespace === ANY ? link : link.namespace, link])).values()];
  });

  /** What a file can name without a namespace: by `@use … as *`, or as a file in its scope forwards it. */
  readonly borrowedBy = memoized((file: Summary): Module[] => {
    const { imports, index } = this;
    this.importedForwards ??= [...index.files.values()]
      .filter((each) => imports.isImported(each))
      .flatMap(({ links }) => links.filter(({ kind }) => kind === "forward"));
    return [
      ...this.usesIn(file)
        .filter(({ namespace }) => namespace === ANY)
        .map((link) => this.modules.loadedBy(link)),
      ...this.importedForwards.filter(({ summary }) => imports.shareScope(summary, file)).map(this.forwarded),
    ];
  });

  private readonly forwarded = memoized((link: Link): Module => {
    const members = new Map<string, Member>();
    for (const member of this.modules.forwardedBy(link)) addMember(members, member);
    return { members, isIncomplete: this.modules.loadedBy(link).isIncomplete };
  });

  private memberFor(mention: Mention): Pick<Member, "definitions"> | undefined {
    const { summary, module: asked = "", role } = mention;
    const module = this.moduleOf(summary, asked);
    if (module === undefined) {
      return { definitions: this.namespaceMeantBy(mention) ? [] : this.globals.anywhere(mention.key) };
    }
    // The names after `show` and `hide` have the prefix, and those after `with` do not.
    const prefix = typeof asked !== "string" && role !== Role.Use ? asked.prefix : undefined;
    return module.members.get(withoutPrefix(mention, prefix ?? "").key);
  }
}

function withoutPrefix(name: Name, prefix: string): Name {
  return respelt(name, withoutSigil(name).slice(prefix.length));
}

/**
 * The definitions in the blocks around a mention, and whether a global one is then out of the question. An assignment
 * sets the variable of an outer block if there is one, so all those are one variable, up to a parameter.
 */
function localDefinitionsOf(mention: Mention): { definitions: Mention[]; isSettled: boolean } {
  const definitions: Mention[] = [];
  const scopes = localScopes(mention.scope);
  let isSettled = false;
  let runsLater = false;
  for (const [depth, scope] of scopes.entries()) {
    const own = scope.definitions?.get(mention.key) ?? [];
    const holds = own.some((each) => each === mention || (each.holdsFrom ?? scope.start) <= mention.start);
    // The next round of a loop sees what the last one has set, and a mixin what is set before it is called.
    if (holds || runsLater || scope.kind === ScopeKind.Control) definitions.push(...own);
    if (holds && own[0].role === Role.Parameter) return { definitions, isSettled: !scope.holdsImport };
    if (holds) {
      const setsGlobal = scopes.slice(depth).every(({ kind }) => kind === ScopeKind.Control);
      isSettled = !setsGlobal && !own[0].isDefault && !scope.holdsImport;
    }
    runsLater ||= scope.kind === ScopeKind.Callable;
  }
  return { definitions, isSettled };
}
