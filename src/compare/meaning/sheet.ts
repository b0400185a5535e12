import { textOf } from "../../syntax/one-line.js";
import { queriedDeclarations } from "../../syntax/style-queries.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { remember } from "../../text/remember.js";
import { Allowance } from "./allowance.js";
import { declarationAt, effectsOf } from "./declarations.js";
import type { Glossary } from "./glossary.js";
import type { Effect, Guard, Statement } from "./meaning.js";
import { spell } from "./spelling.js";

/** One stylesheet while it is read: what the readers of its rules and of its definitions share. */
export class Sheet {
  readonly tokens: Tokens;
  readonly allowance = new Allowance();
  /** The spelling of each statement that every browser drops. */
  readonly dropped: string[] = [];
  /** The declarations whose very text a style query compares. */
  readonly queried: Set<number>;
  /** That of the next statement. */
  stretch = 0;
  private order = 0;

  constructor(
    readonly tree: SyntaxTree,
    readonly glossary: Glossary,
  ) {
    this.tokens = tree.tokens;
    this.queried = queriedDeclarations(tree);
  }

  /** Statements must be asked for in their order. Without a `rule`, it starts one. */
  statement(node: number, guard: Guard, rule?: number, head?: string): Statement {
    const order = this.order++;
    return { node, order, rule: rule ?? order, guard, stretch: this.stretch, head };
  }

  guardWith(guard: Guard, needs: string[]): Guard {
    if (needs.length === 0) return guard;
    this.allowance.spend(guard.needs.length);
    return this.glossary.guardOf([...guard.needs, ...needs]);
  }

  effectsAt(node: number): Effect[] {
    const { tokens, glossary } = this;
    const declaration = declarationAt(this.tree, node);
    const { name, from, to, isImportant } = declaration;
    // A string that a line end cuts short is invalid, though the same text is valid at the end of a file.
    const cut = tokens.kind(to - 1) === TokenKind.BadString ? "\n" : "";
    const text = `${name}${isImportant ? "!" : " "}:${tokens.slice(from, to)}${cut}`;
    return remember(glossary.effects, text, () => effectsOf(declaration, glossary));
  }

  drop(node: number): void {
    this.dropped.push(this.spellingOf(node));
  }

  spellingOf(node: number): string {
    const { tree } = this;
    return spell(this.tokens, tree.firstToken(node), tree.contentEnd(node));
  }

  /** The name and the prelude of an at-rule, on one line. */
  headOf(node: number): string {
    return textOf(this.tokens, this.tree.firstToken(node), this.tree.preludeEnd(node));
  }

  /** The range after the name of an at-rule, trimmed. */
  preludeOf(node: number): [from: number, to: number] {
    const { tree, tokens } = this;
    const from = tokens.skipTrivia(tree.firstToken(node) + 1, tree.preludeEnd(node));
    return [from, tokens.trimTrivia(from, tree.preludeEnd(node))];
  }
}
