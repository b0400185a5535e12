import type { NameIndex } from "../name-index.js";
import type { Mention, Summary } from "../summary.js";
import type { ImportGraph } from "./imports.js";
import { memoized } from "./memo.js";

/** The definitions that other files can see: those at the top level, and those around an `@import` in a block. */
export class Globals {
  constructor(
    private readonly index: NameIndex,
    private readonly imports: ImportGraph,
  ) {}

  /** In any file. A bundler may put one before every other, as Vite's `additionalData` does. */
  readonly anywhere = memoized((key: string): Mention[] =>
    this.index.definitionsNamed(key).filter(({ scope }) => scope.parent === undefined || scope.holdsImport),
  );

  /** In the files that share the scope of a mention's. */
  sharedWith({ key, summary }: Mention): Mention[] {
    return this.sharedIn(summary)(key);
  }

  private readonly sharedIn = memoized((file: Summary) =>
    memoized((key: string) => this.anywhere(key).filter(({ summary }) => this.imports.shareScope(summary, file))),
  );
}
