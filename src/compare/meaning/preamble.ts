/** Whether an `@import` or a `@namespace` still counts. They must come first, but for rules that the browser drops. */
export type Standing = "early" | "doubtful" | "late";

/** Follows the rules at the start of a stylesheet. https://drafts.csswg.org/css-cascade-5/#at-import */
export class Preamble {
  private standing: Standing = "early";
  private latest: "import" | "namespace" | undefined;

  /** Passes any other rule. */
  pass(isKeptEverywhere: boolean): void {
    if (this.standing !== "late") this.standing = isKeptEverywhere ? "late" : "doubtful";
  }

  /** One may stand before all imports, but not between them. */
  passLayerStatement(): void {
    if (this.latest !== undefined) this.pass(false);
  }

  admit(name: "import" | "namespace"): Standing {
    if (name === "import" && this.latest === "namespace") this.pass(false);
    this.latest = name;
    return this.standing;
  }
}
