import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import type { CleanTexts } from "../clean-texts.js";
import type { Finding } from "../finding.js";

/** What every rule is given: the mended stylesheet, and a place for its findings. */
export interface Context {
  tree: SyntaxTree;
  tokens: Tokens;
  /** The names that CSS Modules' `@value` defines. Any of them may stand for anything. */
  moduleValues: Set<string>;
  /** Undefined where the same text may not get the same verdict, or no shortcut is wanted. */
  clean: CleanTexts | undefined;
  report: (finding: Finding) => void;
}
