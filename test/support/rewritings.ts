// Small stylesheets whose rules often meet, and random edits to them, of which some are harmless and some only look so.
import type { Random } from "./random.js";

type Item = string | { head: string; items: Item[] };

const list = (text: string) => text.trim().split(/\s*\|\s*/);

/** Each family sets the same things. Within a row, the texts are equal or nearly so. */
export const DECLARATIONS = [
  [
    "color:red | color:#F00 | color:rgb(255 0 0) | color:hsl(0,100%,50%) | COLOR:RED | color:rgb(255,0 0) | color:#f00f",
    "color:blue | color:blue!important | color:#00f | color:bleu | colr:blue | color:12px | color:-moz-hyperlinktext",
    "color:var(--c) | color:var(--c,) | color:var(c) | color:var(--C) | color:var(--c,green) | color:var(--c, GREEN)",
    "--c:green | --c: green | --c:#008000 | --C:green | --c:green!important | --c:green!ie | --c:initial",
    "color:lch(50% 20% 9deg) | color:lch(50 30 9) | color:oklab(50% 25% 0/50%) | color:oklab(.5 .1 0/.5) | color:lch(50 30 9%)",
    "color:inherit | color:unset | color:revert-layer | color:revert-rule | color:currentColor | all:unset | all:initial",
  ],
  [
    "margin:1px | margin:1px 1px 1px | margin-top:1px;margin-right:1px;margin-bottom:1px;margin-left:1px | margin:1.0PX",
    "margin:0 2px 3px | margin:0px 2px 3px 2px | margin:0 2px 3px 0 | margin:0 calc(1px*2) 3px | margin:0 2px 3",
    "margin-left:4px | margin-inline-start:4px | -webkit-margin-start:4px | margin-left:3pt | margin-left:4rpx",
    "margin-inline:5px 6px | margin-inline-start:5px;margin-inline-end:6px | margin-left:5px;margin-right:6px",
    "margin-top:calc(0px + 1em) | margin-top:calc(0 + 1em) | margin-top:calc(1em + 0px) | margin-top:calc(0px +1em)",
    "margin:var(--m) | margin-top:var(--m) | margin-top:calc(var(--m) + 7px) | margin-top:calc(var(--m)+ 7px)",
    "--m:0px | --m:0 | --m:0.0px | --m:8px 9px",
    "direction:rtl | writing-mode:vertical-rl | direction:RTL",
  ],
  [
    "border:1px solid | border:solid 1px currentcolor | border-width:1px;border-style:solid;border-color:currentcolor",
    "border:none | border:0 | border:medium none | border-style:none | border:initial",
    "border-top:2px dotted red | border-top-width:2px;border-top-style:dotted;border-top-color:red | border-block-start:2px dotted red",
    "border-image-source:linear-gradient(red,blue) | border-image:linear-gradient(#f00,#00f) | border-image-source:linear-gradient(oklab(0.628 0.225 0.126),blue)",
    "border-radius:1px 2px | border-radius:1px 2px 1px/1px 2px | -webkit-border-radius:1px 2px | border-radius:1px/2px",
    "outline:red dashed | outline:medium dashed #f00 | outline:dashed | outline:initial dashed",
  ],
  [
    "background:red | background-color:red | background:none red repeat 0 0 | background:red 0% 0%/auto scroll",
    "background:left | background:0 50% | background:center left | background:left top | background:top | background:0",
    "background-size:1px | background-size:1px auto | -webkit-background-size:1px | background:0 0/1px",
    "background-position:right 2px | background-position-x:100%;background-position-y:2px | background-position:2px right",
  ],
  [
    "flex:1 | flex:1 1 0% | flex:1 1 0 | flex:1 0px | flex:1 0 | flex:1 1 0px | flex-grow:1 | -webkit-flex:1",
    "flex:none | flex:0 0 auto | flex:auto | flex:1 1 auto | flex:initial | flex:auto 1",
    "flex-flow:wrap | flex-flow:row wrap | flex-wrap:wrap | gap:1px | gap:1px 1px | grid-gap:1px | row-gap:2px",
    "z-index:1 | z-index:1.0 | z-index:+1 | z-index:calc(1.2) | z-index:1.2 | z-index:1e0",
    "grid-area:1 | grid-area:1/auto | grid-row:1 | grid-row:a | grid-row:a/auto | grid-row:a/a | grid-row:A",
  ],
  [
    "font:bold 9px/2 Arial | font:700 9px/2 'Arial' | font:normal bold 9px / 2 Arial | font:bold 9px Arial",
    "font-weight:bold | font-weight:700 | font-weight:bolder | font-kerning:none | line-height:0 | line-height:0px",
    "font-family:serif | font-family:'serif' | font-family:A B | font-family:'A B' | font-family:A,B",
    "list-style:none | list-style:none outside none | list-style-type:none | list-style:inside | list-style:inside disc | list-style:outside",
    "text-decoration:underline | text-decoration:underline solid currentcolor | text-decoration-line:underline",
  ],
  [
    "transform:translateX(1px) | transform:translate(1px) | transform:translate(1px,0) | transform:translateY(1px)",
    "transform:scale(2) | transform:scale(2,200%) | transform:scaleX(2) | -webkit-transform:scale(2) | transform:rotate(0px)",
    "box-shadow:0 0 0 0 red | box-shadow:red 0 0 | box-shadow:0 red 0 | text-shadow:0 0 0 0 red | text-shadow:0 0 red",
    "animation-name:red | animation-name:#f00 | animation-name:RED | transition-delay:1s | transition-delay:1000ms",
  ],
  [
    "animation:k 9s -3s paused | animation:K 9s -3s paused | animation:paused 9s ease -3s 1 normal none k | animation:k -3s 9s paused",
    "animation:none | animation:none none | animation:both none | animation:none both | animation:ease | animation:ease ease | animation:1",
    "transition:all 0s | transition:0s 0s ease | transition:none | transition:normal | transition:normal normal | transition:ease ease",
    "opacity:.5 | opacity:0.50 | opacity:50% | opacity:0px | opacity:0",
  ],
].map((rows) => rows.map(list));

const SELECTORS = [
  ".a | *.a | .\\61  | :is(.a) | :where(.a) | .A | .a.a | [class~=a]",
  ".b | .b,.a | .a,.b | :is(.a,.b) | .b,.a::-moz-x | .b,.a:hovr | .b,.a:has(i) | .b, | .b,.1",
  ".a.b | .b.a | .a .b | .a>.b | .a > .b | :is(.a,:-moz-x #x).b",
  "#x | #x,.a | :is(#x,.a) | #y | [id=x] | [id='x']",
  "u | i | u,i | :not(u) | :not(.a) | *",
  ".a::before | .a:before | .b::before | .a::after | :is(.a::before)",
  ":first-child | :nth-child(1) | :nth-child(odd) | :nth-child(2n + 1) | :nth-child(2n)",
].map(list);

const NESTED = ["& .b | .b | :is(&) .b | > .b | & > .b", "&.b | .b& | .b & | :not(&) | & + & | & | &::before"].map(
  list,
);

const AT_RULES = [
  "@media (min-width:500px) | @media (width>=500px) | @media all and (500px<=width) | @media (min-width:500) | @media not all and (max-width:499px)",
  "@media (max-width:499px) | @media screen and (max-width:499px) | @media (max-width:900px) | @media print | @media screen",
  "@layer l | @layer m | @layer l.m | @layer",
  "@supports (top:0) | @supports (top:1) | @supports not (top:0)",
  "@scope (.a) | @scope (.b) | @scope (.a) to (.b)",
].map(list);

const STATEMENTS = [
  "@layer l,m; | @layer m,l; | @layer l;@layer m; | ; | <!-- | a:b;",
  "@keyframes k{from{order:0}to{order:90}} | @keyframes k{100%{order:90}0%{order:0}} | @keyframes k{from{order:0}}@keyframes k{to{order:90}} | @keyframes 'k'{to{order:90}} | @keyframes k{to{order:90!important}} | @keyframes k{}",
  "@property --c{syntax:'<color>';inherits:false;initial-value:teal} | @property --c{inherits:false;initial-value:teal;syntax:'<color>'} | @property --c{syntax:'<color>';inherits:false}",
].map(list);

const ROWS = [...DECLARATIONS.flat(), ...SELECTORS, ...NESTED, ...AT_RULES, ...STATEMENTS];

function generate(random: Random): Item[] {
  const family = random.pick(DECLARATIONS);
  const any = (rows: string[][]) => random.pick(rows)[0];
  const odd = (rows: string[][]) => (random.chance(2) ? any(rows) : random.pick(random.pick(rows)));
  const some = (most: number, make: () => Item) => Array.from({ length: 1 + random.below(most) }, make);
  const inRule = (depth: number): Item =>
    depth < 2 && random.chance(6)
      ? { head: odd(random.chance(3) ? AT_RULES : NESTED), items: some(2, () => inRule(depth + 1)) }
      : odd(family);
  const rule = (depth: number): Item => {
    if (depth < 2 && random.chance(4)) return { head: odd(AT_RULES), items: some(2, () => rule(depth + 1)) };
    return random.chance(8) ? odd(STATEMENTS) : { head: odd(SELECTORS), items: some(3, () => inRule(0)) };
  };
  return [rule(0), ...some(4, () => rule(0))];
}

const blocksOf = (items: Item[]): Item[][] => [
  items,
  ...items.flatMap((item) => (typeof item === "string" ? [] : blocksOf(item.items))),
];

/** Each takes a block, and the index of one of its items. */
const EDITS: ((items: Item[], at: number, random: Random) => void)[] = [
  function respell(items, at, random) {
    const item = items[at];
    const row = ROWS.find((texts) => texts.includes(typeof item === "string" ? item : item.head));
    if (row) items[at] = typeof item === "string" ? random.pick(row) : { ...item, head: random.pick(row) };
  },
  function move(items, at, random) {
    items.splice(random.below(items.length), 0, ...items.splice(at, 1));
  },
  function remove(items, at) {
    items.splice(at, 1);
  },
  function repeat(items, at, random) {
    items.splice(random.below(items.length + 1), 0, structuredClone(items[at]));
  },
  function splitBlock(items, at) {
    const item = items[at];
    if (typeof item !== "string") items.splice(at, 1, ...item.items.map((inner) => ({ ...item, items: [inner] })));
  },
  function splitList(items, at) {
    const item = items[at];
    if (typeof item === "string" || item.head.includes("(")) return;
    items.splice(at, 1, ...item.head.split(",").map((head) => ({ head, items: structuredClone(item.items) })));
  },
  function unnestAsSassDoes(items, at) {
    const outer = items[at];
    if (typeof outer === "string") return;
    const lifted = outer.items.map((inner): Item => {
      if (typeof inner === "string") return { ...outer, items: [inner] };
      if (inner.head.startsWith("@")) return { ...inner, items: [{ ...outer, items: inner.items }] };
      if (outer.head.startsWith("@")) return { ...outer, items: [inner] };
      const relative = inner.head.includes("&") ? inner.head : `& ${inner.head}`;
      return {
        ...inner,
        head: outer.head
          .split(",")
          .map((parent) => relative.replaceAll("&", parent))
          .join(),
      };
    });
    items.splice(at, 1, ...lifted);
  },
];

function print(items: Item[]): string {
  const statement = (text: string) => (STATEMENTS.some((row) => row.includes(text)) ? text : `${text};`);
  return items
    .map((item) => (typeof item === "string" ? statement(item) : `${item.head}{${print(item.items)}}`))
    .join("");
}

export function rewriting(random: Random): [before: string, after: string] {
  const items = generate(random);
  const before = print(items);
  while (print(items) === before || random.chance(3)) {
    const block = random.pick(blocksOf(items));
    if (block.length === 0) break;
    random.pick(EDITS)(block, random.below(block.length), random);
  }
  return [before, print(items)];
}

/** Elements that the selectors match in many combinations. */
export function randomPage(random: Random, depth = 0): string {
  if (depth === 3) return "";
  const element = () => {
    const name = random.word("u i i b");
    const id = random.chance(3) ? ` id=${random.word("x y")}` : "";
    return `<${name} class="${random.pick(["a", "b", "a b", "a b", ""])}"${id}>${randomPage(random, depth + 1)}</${name}>`;
  };
  return element() + element();
}
