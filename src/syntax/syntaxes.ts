import type { Source } from "../source/source.js";
import type { SyntaxName } from "../source/syntax-name.js";
import { CSS } from "./css.js";
import { LESS } from "./less/less.js";
import { syntaxOfLiteral } from "./literals/literals.js";
import { SCSS } from "./scss/scss.js";
import type { Syntax } from "./syntax.js";
import type { Tokens } from "./tokens.js";

export function syntaxNamed(name: SyntaxName): Syntax {
  return name === "scss" ? SCSS : name === "less" ? LESS : CSS;
}

export function syntaxOfSource({ syntax, embedding }: Source): Syntax {
  return embedding?.literal && syntax === "css" ? syntaxOfLiteral(embedding.literal) : syntaxNamed(syntax);
}

export function syntaxOf({ source }: Tokens): Syntax {
  return syntaxOfSource(source);
}
