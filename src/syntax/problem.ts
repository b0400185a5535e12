export type ProblemKind =
  | "unclosed-string"
  | "unclosed-comment"
  | "unclosed-url"
  | "bad-url"
  | "unclosed-bracket"
  | "stray-bracket"
  | "stray-semicolon"
  | "invalid-statement"
  | "invalid-property-name"
  | "declaration-outside-rule";

/** Something the tokenizer or parser had to recover from, at the token where it was noticed. */
export interface Problem {
  kind: ProblemKind;
  token: number;
}

/** One line that says what is wrong, given the text of the problem's token. */
export function describeProblem(kind: ProblemKind, raw: string): string {
  switch (kind) {
    case "unclosed-string":
      return "Unclosed string";
    case "unclosed-comment":
      return "Unclosed comment";
    case "unclosed-url":
      return 'Unclosed "url("';
    case "bad-url":
      return "Unclosed URL, or one that needs quotes";
    case "unclosed-bracket":
      return `Unclosed "${raw}"`;
    case "stray-bracket":
    case "stray-semicolon":
      return `Unexpected "${raw}"`;
    case "invalid-statement":
      return "Expected a declaration or a rule";
    case "invalid-property-name":
      return "Invalid property name";
    case "declaration-outside-rule":
      return "Declaration outside a rule";
  }
}
