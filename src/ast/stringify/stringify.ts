import { BYTE_ORDER_MARK } from "../../source/source.js";
import type { SyntaxName } from "../../source/syntax-name.js";
import { syntaxNamed } from "../../syntax/syntaxes.js";
import type { Document, Node } from "../nodes.js";
import { serialize } from "../spec/serialize.js";
import { tokenize } from "../spec/token.js";
import { habitsOf } from "./habits.js";
import { type Piece, pieceText } from "./pieces.js";
import { StatementWriter } from "./statements.js";

export interface StringifyOptions {
  /** False leaves out all comments. */
  comments?: boolean;
  /** For a node without its root, which knows its own. */
  syntax?: SyntaxName;
}

/**
 * The text of a node: byte for byte for what was parsed, and spaced like its neighbours for what is new. A value,
 * a selector, a query or a piece of one is printed from its parts.
 */
export function stringify(
  node: Node | Document | Piece,
  { comments = true, ...options }: StringifyOptions = {},
): string {
  if (!isStatement(node)) return pieceText(node);
  const mark = "inputs" in node && node.inputs?.[0]?.hasBOM ? BYTE_ORDER_MARK : "";
  if (node.type === "document") {
    const blocks = node.nodes.map((root) => (root.raws.codeBefore ?? "") + stringify(root, { comments }));
    return mark + blocks.join("") + (node.raws.codeAfter ?? "");
  }
  const syntax =
    options.syntax ?? (node.type === "root" ? (node.source?.lang ?? node.inputs?.[0]?.syntax) : undefined) ?? "css";
  const text = new StatementWriter(habitsOf(node), comments, syntax).write(node);
  return mark + (comments ? text : withoutComments(text, syntax));
}

function withoutComments(text: string, syntax: SyntaxName): string {
  if (!/\/[*/]/.test(text)) return text;
  const tokens = tokenize(text, { dialect: "browser", syntax });
  if (!syntaxNamed(syntax).computesValues) return serialize(tokens.filter(({ type }) => type !== "comment"));
  // To a compiler any two tokens may be something else once they touch.
  const isSpace = (index: number): boolean => /^\s|^$/.test(tokens[index]?.raw ?? "");
  const stub = (index: number): string => (isSpace(index - 1) || isSpace(index + 1) ? "" : "/**/");
  return tokens.map(({ type, raw }, index) => (type === "comment" && raw.startsWith("/") ? stub(index) : raw)).join("");
}

function isStatement(node: Node | Document | Piece): node is Node | Document {
  return "raws" in node;
}
