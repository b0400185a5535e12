// The rule `missing-file`.
import { at } from "../../mend/mistake.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { nearest } from "../../text/suggest.js";
import { functionName } from "../../vocabulary/extensions.js";
import type { Finding } from "../finding.js";
import { suggestion } from "../fix/advice.js";
import type { Context } from "../rules/context.js";
import type { DefinedNames } from "./names.js";

/** What the rules that look beyond one stylesheet need of the run. */
export interface Project {
  /** The names that its stylesheets define. */
  names(): DefinedNames;
  /** Undefined if a relative URL of this stylesheet leads somewhere, or may. Else the files beside where it leads. */
  filesInPlaceOf(url: string, isImport: boolean): string[] | undefined;
}

/** A scheme, the root, a fragment, a bundler's alias such as `~a` or `@/a`, or something to be filled in. */
const NOT_RELATIVE = /^(?:[a-z][a-z\d+.-]*:|[/\\#?~@^]|$)|[$*{}<>!]/i;

export function checkUrls(context: Context, project: Project): void {
  const { tree, tokens } = context;
  for (let node = ROOT + 1; node < tree.count; node++) {
    const first = tree.firstToken(node);
    const isImport = tree.kind(node) === NodeKind.AtRule && tokens.nameIs(first, "import");
    // These two are relative to the place where they are used, and to the page.
    const isDeclaration =
      tree.kind(node) === NodeKind.Declaration &&
      !tree.isCustomProperty(node) &&
      !/behavior$/.test(tokens.lowerName(first));
    if (!isImport && !isDeclaration) continue;
    for (const token of urlsIn(tokens, first + 1, tree.contentEnd(node), isImport)) {
      const finding = findMissingFile(tokens, token, isImport, project);
      if (finding) context.report(finding);
    }
  }
}

/** Each unquoted URL, and each string that is one. */
function urlsIn(tokens: Tokens, from: number, to: number, takesStrings: boolean): number[] {
  const urls: number[] = [];
  for (let token = from; token < to; token = tokens.after(token)) {
    const kind = tokens.kind(token);
    if (kind === TokenKind.Url || (kind === TokenKind.String && takesStrings)) urls.push(token);
    if (kind !== TokenKind.Function || tokens.nameIs(token, "supports")) continue;
    for (const url of urlsIn(
      tokens,
      token + 1,
      tokens.partner(token),
      /^(?:url|image-set)$/.test(functionName(tokens, token)),
    )) {
      urls.push(url);
    }
  }
  return urls;
}

function findMissingFile(tokens: Tokens, token: number, isImport: boolean, project: Project): Finding | undefined {
  const [url] = tokens.value(token).trim().split(/[?#]/, 1);
  const others = NOT_RELATIVE.test(url) ? undefined : project.filesInPlaceOf(url, isImport);
  if (others === undefined) return undefined;
  const name = url.slice(url.lastIndexOf("/") + 1);
  const stem = name.replace(/\.\w+$/, ".");
  const meant = nearest(name, others) ?? others.find((other) => stem !== name && other.startsWith(stem));
  const start = tokens.start(token) + tokens.raw(token).lastIndexOf(name);
  const canEdit = meant !== undefined && start > tokens.start(token) && /^[\w.@-]+$/.test(meant);
  const advice = canEdit
    ? suggestion({ start, end: start + name.length }, meant, "guess")
    : { hint: "A URL is relative to its stylesheet." };
  return { rule: "missing-file", ...at(tokens, token), message: `There is no file ${quote(url)}`, ...advice };
}
