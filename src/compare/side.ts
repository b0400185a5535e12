import type { Position } from "../source/lines.js";
import type { MapRequest } from "../source/map/load.js";
import { Origins, positionOf } from "../source/map/origins.js";
import type { Source } from "../source/source.js";
import { textOf } from "../syntax/one-line.js";
import { parseTree } from "../syntax/parser.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { remember } from "../text/remember.js";
import type { ChangeSide } from "./change.js";
import type { Glossary } from "./meaning/glossary.js";
import type { Setting, Statement } from "./meaning/meaning.js";
import { type Reading, readStylesheet } from "./meaning/stylesheet.js";

/** One of the two stylesheets: what it means, and where each of its settings was typed. */
export class Side {
  readonly reading: Reading;
  private readonly tree: SyntaxTree;
  private readonly origins: Origins;
  private readonly described = new Map<Statement, ChangeSide>();

  /** Throws only a `LimitError`. */
  constructor(
    private readonly source: Source,
    request: MapRequest,
    glossary: Glossary,
  ) {
    this.tree = parseTree(source);
    this.reading = readStylesheet(this.tree, glossary);
    this.origins = new Origins(source, request);
  }

  /** Whether a browser has to recover from some of its text. */
  get isBroken(): boolean {
    return this.tree.problems.length > 0;
  }

  /** Why its source map is not used, if a place was asked for. */
  get mapProblem(): string | undefined {
    return this.described.size > 0 ? this.origins.problem : undefined;
  }

  /** How many of the statements that every browser drops the other side lacks. */
  droppedBeyond(other: Side): number {
    const shared = new Set(other.reading.dropped);
    return this.reading.dropped.filter((statement) => !shared.has(statement)).length;
  }

  describe({ statement, effect }: Setting): ChangeSide {
    const { tree } = this;
    const { node, head } = statement;
    return remember(this.described, statement, () => {
      const offset = this.offsetOf(statement);
      const origin = this.origins.of(offset);
      return {
        value: head ?? textOf(tree.tokens, tree.colon(node) + 1, tree.valueEnd(node)),
        ...(effect.origin.isImportant && { important: true }),
        start: this.source.positionAt(offset),
        ...(origin && { original: positionOf(origin) }),
      };
    });
  }

  /** Asks the map about each place ahead of `describe`, since one that turns out to be stale is trusted for none. */
  tryMap(settings: Setting[]): void {
    for (const statement of new Set(settings.map((setting) => setting.statement))) {
      this.origins.of(this.offsetOf(statement));
    }
  }

  /** From 0 at the start of the text to 1 at its end. */
  progressAt({ offset }: Position): number {
    return offset / this.source.text.length;
  }

  private offsetOf({ node }: Statement): number {
    return this.tree.tokens.start(this.tree.firstToken(node));
  }
}
