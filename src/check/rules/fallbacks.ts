import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { isVendorName, withoutPrefix } from "../../vocabulary/extensions.js";
import { covers } from "../../vocabulary/shorthands.js";

/** Knows which declarations of one block have another beside them, for the browsers that drop them. */
export class Fallbacks {
  /** The declarations of each property, by its name in lower case. */
  private byName: Map<string, number[]> | undefined;
  private prefixed: Set<string> | undefined;

  constructor(
    private readonly tree: SyntaxTree,
    readonly block: number,
  ) {}

  /** Whether the same property is set again, before or after it. */
  isRepeated(declaration: number): boolean {
    return this.named(this.nameOf(declaration)).length > 1;
  }

  /** Whether the block sets the same property with a prefix, or by one of these other names. */
  hasTwin(declaration: number, otherNames: string[] = []): boolean {
    this.index();
    return this.prefixed?.has(this.nameOf(declaration)) || otherNames.some((name) => this.named(name).length > 0);
  }

  /** Whether an earlier declaration sets the same property, itself or as a shorthand or a longhand of it. */
  precede(declaration: number): boolean {
    const name = this.nameOf(declaration);
    const isEarlier = (other: string): boolean => (this.named(other).at(0) ?? Infinity) < declaration;
    const shorthands = name.split("-").map((_, index, words) => words.slice(0, index + 1).join("-"));
    return shorthands.some((other) => isEarlier(other) && covers(other, name)) || isEarlier(`${name}-color`);
  }

  /** The declarations of a property, in order. */
  named(name: string): number[] {
    return this.index().get(name) ?? [];
  }

  private index(): Map<string, number[]> {
    if (this.byName) return this.byName;
    const { tree, block } = this;
    const byName = (this.byName = new Map<string, number[]>());
    for (let node = block + 1; node < tree.next(block); node = tree.next(node)) {
      if (tree.kind(node) !== NodeKind.Declaration) continue;
      const name = this.nameOf(node);
      const nodes = byName.get(name) ?? [];
      byName.set(name, nodes);
      nodes.push(node);
      if (isVendorName(name)) (this.prefixed ??= new Set()).add(withoutPrefix(name));
    }
    return byName;
  }

  private nameOf(declaration: number): string {
    return this.tree.tokens.lowerName(this.tree.firstToken(declaration));
  }
}
