import type { AtRule, ChildNode, Node, Root, Rule } from "./nodes.js";

/** What a callback may know and do about the node that it is given. */
export interface WalkContext {
  parent: Root | Rule | AtRule | undefined;
  /** Does not go into the node's children. `leave` is still called. */
  skip(): void;
  /** Ends the walk. */
  stop(): void;
  /** Puts other nodes in its place. They are not visited. */
  replace(...nodes: ChildNode[]): void;
  remove(): void;
}

export type Callback<Visited> = (node: Visited, context: WalkContext) => void;

export interface Callbacks<Visited> {
  enter?: Callback<Visited>;
  leave?: Callback<Visited>;
}

/** `enter` and `leave` see every node. Under a type's name, a lone function is its `enter`. */
export type Visitor = Callbacks<Node> & {
  [Visited in Node as Visited["type"]]?: Callback<Visited> | Callbacks<Visited>;
};

export function walk(node: Node, visitor: Visitor): void {
  new Walk(visitor).visit(node, undefined);
}

class Walk {
  private isStopped = false;

  constructor(private readonly visitor: Visitor) {}

  /** Returns the nodes that take this one's place, if any were asked for. */
  visit(node: Node, parent: WalkContext["parent"]): ChildNode[] | undefined {
    const state: { isSkipped?: boolean; replacement?: ChildNode[] } = {};
    const replace = (...nodes: ChildNode[]): void => {
      if (parent === undefined) throw new TypeError("The node that a walk starts from cannot be replaced or removed");
      state.replacement = inheritSpace(node as ChildNode, nodes);
    };
    const context: WalkContext = {
      parent,
      replace,
      remove: () => replace(),
      skip: () => (state.isSkipped = true),
      stop: () => (this.isStopped = true),
    };
    const given = this.visitor[node.type] as Callback<Node> | Callbacks<Node> | undefined;
    const own = typeof given === "function" ? { enter: given } : given;
    const children = (): void => void (!state.isSkipped && "nodes" in node && this.visitChildren(node));
    for (const step of [this.visitor.enter, own?.enter, children, own?.leave, this.visitor.leave]) {
      if (!this.isStopped && state.replacement === undefined) step?.(node, context);
    }
    return state.replacement;
  }

  private visitChildren(parent: Root | Rule | AtRule): void {
    const nodes = parent.nodes ?? [];
    for (let index = 0; index < nodes.length && !this.isStopped;) {
      const replacement = this.visit(nodes[index], parent);
      if (replacement) nodes.splice(index, 1, ...replacement);
      index += replacement?.length ?? 1;
    }
  }
}

/** A new node that takes another's place starts where that one did. */
function inheritSpace(old: ChildNode, nodes: ChildNode[]): ChildNode[] {
  if (nodes.length > 0 && old.raws.before !== undefined) nodes[0].raws.before ??= old.raws.before.replace(/[*_]$/, "");
  return nodes;
}
