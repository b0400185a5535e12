import type { Bound, Requirement } from "./conditions.js";
import type { Traits } from "./traits.js";

type Abridge = (key: string) => string;

/** The at-rules round a statement. The order in which conditions and layers are nested means nothing. */
export class Context {
  /** Equal for two contexts only if they apply alike. */
  readonly key: string;

  private constructor(
    private readonly abridge: Abridge,
    /** As they were typed, from the outside in. */
    readonly heads: string[],
    readonly requirements: Requirement[],
    /** The full name, or the empty string outside all layers. */
    readonly layer: string,
    private readonly scopes: string,
  ) {
    const conditions = [...new Set(requirements.map(({ key }) => key))].sort();
    this.key = abridge([layer, scopes, ...conditions].join("\n"));
  }

  static topLevel(abridge: Abridge): Context {
    return new Context(abridge, [], [], "", "");
  }

  get isScoped(): boolean {
    return this.scopes !== "";
  }

  get traits(): Traits {
    return this.requirements.flatMap(({ traits = [] }) => traits);
  }

  get bounds(): Bound[] {
    return this.requirements.flatMap(({ bound }) => bound ?? []);
  }

  under(head: string, requirements: Requirement[]): Context {
    const added = requirements.map((requirement) => ({ ...requirement, key: this.abridge(requirement.key) }));
    return new Context(this.abridge, [...this.heads, head], [...this.requirements, ...added], this.layer, this.scopes);
  }

  inLayer(head: string, layer: string): Context {
    return new Context(this.abridge, [...this.heads, head], this.requirements, layer, this.scopes);
  }

  inScope(head: string, limits: string): Context {
    const scopes = this.abridge(`${this.scopes}@${limits}`);
    return new Context(this.abridge, [...this.heads, head], this.requirements, this.layer, scopes);
  }

  /** The conditions alone, which are all that count for where a layer is first named. */
  withoutLayer(): Context {
    const heads = this.heads.filter((head) => !/^@layer/i.test(head));
    return new Context(this.abridge, heads, this.requirements, "", this.scopes);
  }

  /** Inside a definition, whose statements are compared only with those of its counterpart. */
  inDefinition(head: string): Context {
    return new Context(this.abridge, [...this.heads, head], [], "", "");
  }
}
