import type { Combinator, Pseudo, SimpleSelector } from "../../syntax/selectors/nodes.js";
import type { Range } from "../../text/edits.js";
import { quote } from "../../text/shorten.js";
import { COMPILED_DRAFTS, EXTRA_PSEUDOS, isVendorName } from "../../vocabulary/extensions.js";
import { GUESSED_PSEUDOS } from "../../vocabulary/guesses.js";
import { formOf, isStandardPseudo, spellingOf } from "../../vocabulary/pseudo-names.js";
import { ARGUMENTS, mayFollow, PAGE_PSEUDOS } from "../../vocabulary/pseudos.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { type Advice, respelling, suggestion } from "../fix/advice.js";
import type { SelectorPlace } from "./selector-place.js";

type AnyPseudo = Pseudo<number>;

/** The name alone. The single colon of `:before` is as it was typed. */
export function nameSpan(pseudo: AnyPseudo): Range {
  return { start: pseudo.start, end: Math.min(pseudo.end, pseudo.start + spellingOf(pseudo).length) };
}

/** One that no browser has in a selector. */
export function findMisnamedPseudo(pseudo: AnyPseudo, { effect, isTested }: SelectorPlace): Finding | undefined {
  const { type, name } = pseudo;
  const form = formOf(pseudo);
  const { drafts } = vocabulary();
  if (!isStandardPseudo(pseudo)) {
    if (EXTRA_PSEUDOS.includes(form) || name.startsWith("--") || isVendorName(name)) return undefined;
    return {
      rule: `unknown-${type}`,
      ...nameSpan(pseudo),
      message: `Unknown ${type} ${quote(form)}`,
      ...suggestPseudo(pseudo),
    };
  }
  if (PAGE_PSEUDOS.has(spellingOf(pseudo))) {
    const meant = PAGE_PSEUDOS.get(spellingOf(pseudo));
    const advice = meant ? suggestion(nameSpan(pseudo), meant, "guess", effect) : { hint: effect };
    return { rule: "misplaced-pseudo", ...nameSpan(pseudo), message: `"${form}" works only in @page`, ...advice };
  }
  if (isTested || !drafts.pseudos.includes(form) || COMPILED_DRAFTS.has(form)) return undefined;
  return { rule: "unimplemented", ...nameSpan(pseudo), message: `Only a draft has "${form}"`, hint: effect };
}

function suggestPseudo(pseudo: AnyPseudo): Advice | undefined {
  const { name, argument } = pseudo;
  const { pseudos, drafts } = vocabulary();
  const guessed = argument === undefined ? lookUp(GUESSED_PSEUDOS, `:${name}`) : undefined;
  if (guessed !== undefined) return suggestion(nameSpan(pseudo), guessed, "guess");
  const usable = [...pseudos, ...EXTRA_PSEUDOS].filter(
    (known) => !drafts.pseudos.includes(known) && !PAGE_PSEUDOS.has(known),
  );
  const sameShape = usable
    .filter((known) => known.endsWith("()") === (argument !== undefined))
    .map((known) => known.replace("()", ""));
  const otherColons = [`:${name}`, `::${name}`].find((other) => sameShape.includes(other));
  if (otherColons !== undefined) return suggestion(nameSpan(pseudo), otherColons, "safe");
  const otherShape = [`:${name}`, `::${name}`, `:${name}()`, `::${name}()`].find((other) => usable.includes(other));
  return otherShape === undefined
    ? respelling(nameSpan(pseudo), spellingOf(pseudo), sameShape)
    : { hint: `Did you mean "${otherShape}"?` };
}

/** `element` is the last pseudo-element before it in its compound selector. */
export function findMisplacedPseudo(
  pseudo: AnyPseudo,
  element: AnyPseudo | undefined,
  place: SelectorPlace,
): Finding | undefined {
  const form = formOf(pseudo);
  const finding = (message: string, fix: string): Finding => ({
    rule: "misplaced-pseudo",
    ...nameSpan(pseudo),
    message,
    hint: `${place.effect} ${fix}`,
  });
  if (pseudo.type === "pseudo-element" && place.inside !== undefined && !EXTRA_PSEUDOS.includes(form)) {
    return finding(
      `${quote(form)} cannot stand inside ${place.inside}`,
      "A pseudo-element belongs at the end of the whole selector.",
    );
  }
  if (form === ":has()" && place.isInHas) {
    return finding('":has()" cannot stand inside ":has()"', "Join the two with a combinator.");
  }
  if (element && isStandardPseudo(element) && !follows(pseudo, element)) {
    const fix = pseudo.type === "pseudo-class" ? `Put it before "${formOf(element)}".` : "Remove one of them.";
    return finding(`"${form}" cannot follow "${formOf(element)}"`, fix);
  }
  const needed = neededArgument(pseudo);
  return needed === undefined ? undefined : finding(`Invalid argument in "${form}"`, `It takes ${needed}.`);
}

function follows(pseudo: AnyPseudo, element: AnyPseudo): boolean {
  const name = spellingOf(pseudo);
  if (!isStandardPseudo(pseudo) || ARGUMENTS[name] === "forgiving") return true;
  if (name !== ":not") return mayFollow(spellingOf(element), name);
  const parts = (pseudo.selectors ?? [])
    .flatMap((selector) => (selector.type === "selector" ? selector.nodes : []))
    .flatMap((node): (SimpleSelector<number> | Combinator<number>)[] =>
      node.type === "compound" ? node.nodes : [node],
    );
  return parts.every((part) => part.type === "pseudo-class" && follows(part, element));
}

const NAME = /^(?:[a-z_\x80-\uffff]|-[^\d])[^\s,"']*$/i;

/** What the pseudo takes, in words, if its argument is not that. */
function neededArgument(pseudo: AnyPseudo): string | undefined {
  const { argument, selectors = [] } = pseudo;
  if (argument === undefined || /\/\*|\\/.test(argument)) return undefined;
  switch (ARGUMENTS[spellingOf(pseudo)]) {
    case "compound": {
      const isCompound = selectors.length === 1 && (selectors[0].type === "invalid" || selectors[0].nodes.length === 1);
      return isCompound ? undefined : "one selector, without combinators or commas";
    }
    case "name":
      return NAME.test(argument) ? undefined : "one name";
    case "names":
      return argument.split(/\s+/).every((name) => NAME.test(name)) ? undefined : "names with spaces between them";
    case "anything":
      return argument === "" ? "a value" : undefined;
    default:
      return undefined;
  }
}
