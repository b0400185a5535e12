import { sheetsOf } from "../hosts/blocks.js";
import type { Source } from "../source/source.js";
import { requireShortStatements } from "../syntax/statement-limit.js";
import { CssSyntaxError } from "../syntax/syntax-error.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { mendAtRules } from "./at-rules.js";
import { mendBraces } from "./braces.js";
import { mendBrackets } from "./brackets.js";
import { mendBranches } from "./branches.js";
import { Draft, type Mend } from "./draft.js";
import { mendTokens } from "./lexical.js";
import { excusedBesideHoles, isFragment } from "./literals.js";
import { mendSemicolons } from "./semicolons.js";

/**
 * Finds the mistakes that derail parsing, and undoes them, so that none leads to a second message.
 * Each round relies on the ones before it. A stylesheet without such mistakes is parsed once.
 */
export function mend(source: Source): Draft {
  const draft = new Draft(source);
  if (isFragment(draft.tree.tokens)) return draft;
  const branches = mendBranches(draft.tree.tokens);
  draft.apply(branches.mends);
  draft.apply(mendTokens(draft.tree.tokens));
  draft.apply(mendBrackets(draft.tree.tokens));
  draft.apply(branches.splitBlocks ? mendBraces(draft.tree).map(withoutFinding) : mendBraces(draft.tree));
  draft.apply(excusedBesideHoles(draft.tree.tokens, mendSemicolons(draft.tree)));
  draft.apply(mendAtRules(draft.tree));
  return draft;
}

/** A stylesheet as its author meant it: the tree may be that of a text whose typing mistakes were undone. */
export interface Sheet {
  tree: SyntaxTree;
  /** The offset in the file, as it was typed, of one in the tree. */
  typedAt: (offset: number) => number;
  /** How many mistakes were undone. */
  mistakes: number;
}

/** The stylesheets of a file, for the inspectors. */
export function mendedSheetsOf(file: Source): Sheet[] {
  return sheetsOf(file).map((source) => {
    const draft = mend(source);
    requireShortStatements(draft.tree, "preludes");
    return {
      tree: draft.tree,
      typedAt: (offset) => source.offsetInFile(draft.originalOffset(offset)),
      mistakes: draft.findings.length,
    };
  });
}

function withoutFinding(edit: Mend): Mend {
  return { ...edit, finding: undefined };
}

const STRUCTURAL_RULE = /^(?:unclosed-|stray-bracket|missing-\w+-brace|invalid-url)/;

/** The tokenizer notices a missing brace at the end of the file. This moves its error to the cause. */
export function explainBrokenStructure(source: Source, error: CssSyntaxError): CssSyntaxError {
  const { findings } = mend(source);
  // An apostrophe in a `//` comment, or a merge conflict, breaks the structure too.
  const cause = findings.find(({ rule }) => STRUCTURAL_RULE.test(rule)) ?? findings.at(0);
  return new CssSyntaxError(cause?.message ?? error.reason, cause ? source.positionAt(cause.start) : error);
}
