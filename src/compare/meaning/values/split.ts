// What a shorthand plainly gives each of its longhands. Any other shorthand, or form of one, is compared as a whole.
import { longhandsOf } from "../../../vocabulary/shorthands.js";

/** The text for each longhand. Those left out are `initial`. */
export type Shares = Record<string, string>;

/** Whether a text is a valid value of a longhand. */
export type Fits = (longhand: string, text: string) => boolean;

/** `parts` are the component values of a valid declaration. */
export type Split = (parts: string[], fits: Fits) => Shares | undefined;

type Splitter = (parts: string[], longhands: string[], fits: Fits) => Shares | undefined;

const SPLITTERS: [shorthands: RegExp, split: Splitter][] = [
  [/^(?:(?:scroll-)?(?:margin|padding)|inset)(?:-block|-inline)?$/, bySide],
  [/^border(?:-block|-inline)?-(?:width|style|color)$/, bySide],
  [/^(?:gap|overflow|overscroll-behavior|place-(?:content|items|self))$/, bySide],
  [/^border-radius$/, byCorner],
  [/^border(?:-top|-right|-bottom|-left|-(?:block|inline)(?:-start|-end)?)?$/, border],
  [/^(?:outline|column-rule|flex-flow)$/, inAnyOrder],
  [/^text-decoration$/, textDecoration],
  [/^list-style$/, listStyle],
  [/^flex$/, flex],
  [/^grid-(?:row|column|area)$/, gridLines],
  [/^background-position$/, position],
  [/^background$/, background],
  [/^font$/, font],
];

export function splitterOf(shorthand: string): Split | undefined {
  const split = SPLITTERS.find(([shorthands]) => shorthands.test(shorthand))?.[1];
  return split && ((parts, fits) => split(parts, longhandsOf(shorthand), fits));
}

/** Each side that is left out takes after the opposite one, or else the first. */
function sideOf(parts: string[], side: number): string {
  return parts.at(side) ?? (side === 3 ? sideOf(parts, 1) : parts[0]);
}

function bySide(parts: string[], longhands: string[]): Shares | undefined {
  if (parts.length > longhands.length) return undefined;
  return Object.fromEntries(longhands.map((longhand, side) => [longhand, sideOf(parts, side)]));
}

function byCorner(parts: string[], longhands: string[]): Shares {
  const [across, down = across] = splitAtSlashes(parts);
  const radii = (corner: number): string => [...new Set([sideOf(across, corner), sideOf(down, corner)])].join(" ");
  return Object.fromEntries(longhands.map((longhand, corner) => [longhand, radii(corner)]));
}

function splitAtSlashes(parts: string[]): string[][] {
  const groups: string[][] = [[]];
  for (const part of parts) {
    if (part === "/") groups.push([]);
    else groups[groups.length - 1].push(part);
  }
  return groups;
}

/** Each part must fit one longhand only, and have that to itself. */
function inAnyOrder(parts: string[], longhands: string[], fits: Fits): Shares | undefined {
  const shares: Shares = {};
  for (const part of parts) {
    const takers = longhands.filter((longhand) => fits(longhand, part));
    if (takers.length !== 1 || takers[0] in shares) return undefined;
    shares[takers[0]] = part;
  }
  return shares;
}

function border(parts: string[], longhands: string[], fits: Fits): Shares | undefined {
  const top = inAnyOrder(parts, longhandsOf("border-top"), fits);
  if (top === undefined) return undefined;
  const shareOf = (longhand: string): string =>
    top[`border-top${longhand.slice(longhand.lastIndexOf("-"))}`] ?? "initial";
  return Object.fromEntries(longhands.filter((name) => !name.includes("image")).map((name) => [name, shareOf(name)]));
}

/** Safari took only the line here until version 26. */
function textDecoration(parts: string[]): Shares {
  return { "text-decoration-line": parts.join(" ") };
}

function listStyle(parts: string[], _longhands: string[], fits: Fits): Shares | undefined {
  // These would also do as the name of a counter style.
  const place = parts.findIndex((part) => fits("list-style-position", part));
  const rest = parts.filter((_, index) => index !== place);
  const isNone = rest.length === 1 && rest[0] === "none";
  const shares = isNone
    ? { "list-style-type": "none" }
    : inAnyOrder(rest, ["list-style-type", "list-style-image"], fits);
  return shares && { ...shares, ...(place >= 0 && { "list-style-position": parts[place] }) };
}

/** https://drafts.csswg.org/css-flexbox-1/#flex-property */
function flex(parts: string[], _longhands: string[], fits: Fits): Shares | undefined {
  if (parts.length === 1 && parts[0].toLowerCase() === "none") return flex(["0", "0", "auto"], [], fits);
  const basisAt = parts.findIndex((part, index) => index === 2 || !fits("flex-grow", part));
  if (basisAt >= 0 && basisAt < parts.length - 1) return undefined;
  const [grow = "1", shrink = "1"] = basisAt < 0 ? parts : parts.slice(0, -1);
  return { "flex-grow": grow, "flex-shrink": shrink, "flex-basis": basisAt < 0 ? "0%" : parts[basisAt] };
}

/** A line that is left out is `auto`, unless the opposite one has a name. */
function gridLines(parts: string[], longhands: string[]): Shares | undefined {
  const lines = splitAtSlashes(parts).map((line) => line.join(" "));
  if (lines.length < longhands.length && !lines.every((line) => /^(?:auto|(?:span )?-?\d+)$/.test(line))) {
    return undefined;
  }
  return Object.fromEntries(lines.map((line, index) => [longhands[index], line]));
}

function position(parts: string[], _longhands: string[], fits: Fits): Shares | undefined {
  if (parts.length > 2) return undefined;
  const [first, second = "center"] = parts;
  const isInOrder = fits("background-position-x", first) && fits("background-position-y", second);
  const [x, y] = isInOrder ? [first, second] : [second, first];
  return { "background-position-x": x, "background-position-y": y };
}

/** One layer, without boxes. */
function background(parts: string[], _longhands: string[], fits: Fits): Shares | undefined {
  const endOfRun = (from: number, ...longhands: string[]): number => {
    while (from < parts.length && longhands.some((longhand) => fits(longhand, parts[from]))) from++;
    return from;
  };
  const axes = longhandsOf("background-position");
  const others = ["color", "image", "repeat", "attachment"].map((name) => `background-${name}`);
  const start = parts.findIndex((part) => axes.some((axis) => fits(axis, part)));
  if (start < 0) return inAnyOrder(parts, others, fits);
  const slash = endOfRun(start, ...axes);
  const end = parts[slash] === "/" ? endOfRun(slash + 1, "background-size") : slash;
  const place = position(parts.slice(start, slash), axes, fits);
  const rest = inAnyOrder([...parts.slice(0, start), ...parts.slice(end)], others, fits);
  return (
    place &&
    rest && { ...rest, ...place, ...(end > slash && { "background-size": parts.slice(slash + 1, end).join(" ") }) }
  );
}

/** https://drafts.csswg.org/css-fonts-4/#font-prop */
function font(parts: string[], _longhands: string[], fits: Fits): Shares | undefined {
  const size = parts.findIndex((part) => fits("font-size", part));
  if (size < 0) return undefined;
  const hasHeight = parts[size + 1] === "/";
  const styles = parts.slice(0, size).filter((part) => part.toLowerCase() !== "normal");
  const shares = inAnyOrder(styles, ["font-style", "font-variant-caps", "font-weight", "font-stretch"], fits);
  return (
    shares && {
      ...shares,
      "font-size": parts[size],
      ...(hasHeight && { "line-height": parts[size + 2] }),
      "font-family": parts.slice(size + (hasHeight ? 3 : 1)).join(" "),
    }
  );
}
