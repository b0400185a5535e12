// Stylesheets in which the part that is called `probe` is dropped by every browser, or kept by Chromium.
// The cases are model-written; the browser test confirms each with Chromium.

const lines = (text: string) => text.trim().split(/\s*\n\s*/);
const declarations = (text: string) => lines(text).map((declaration) => `a { ${declaration} }`);
const selectors = (text: string) => lines(text).map((selector) => `${selector} { --probe: 1 }`);
const each = (rule: string, sheets: string[]) => sheets.map((css) => [rule, css]);

export const DROPPED = [
  ...each(
    "invalid-selector",
    selectors(`::placeholder span
    ::part(a).b
    :nth-child(2 of > a)`),
  ),
  ...each(
    "misplaced-pseudo",
    selectors(`::before:hover
    ::marker::before
    ::after:not(.a)
    ::part(a):first-child
    ::slotted(a)::first-line
    :has(:not(:has(a)))
    :not(::after)
    :host(a b)
    ::slotted(a, b)
    :dir(a b)
    li:first`),
  ),
  ...each(
    "misplaced-rule",
    lines(`a { @keyframes probe { to { top: 0 } } }
    a { @media print { @font-face { font-family: probe; src: url(b) } } }
    @keyframes a { @media print { to { --probe: 1 } } }
    @keyframes a { to { .probe { top: 0 } } }
    @font-face { font-family: a; src: url(b); .probe { top: 0 } }
    @top-left { content: "probe" }`),
  ),
  ...each(
    "invalid-at-rule",
    lines(`@layer probe, b { a { top: 0 } }
    @keyframes probe b {}
    @import url (probe.css);
    @keyframes none { to { --probe: 1 } }
    @font-face probe { font-family: probe; src: url(b) }
    @page probe:last {}
    @scope .probe { a { top: 0 } }`),
  ),
  ...each(
    "missing-descriptor",
    lines(`@property --probe { syntax: "*" }
    @property --probe { syntax: "<length>"; inherits: true }`),
  ),
  ...each("invalid-value", [
    ...lines(`@property --probe { syntax: "<lenght>"; inherits: true; initial-value: 0px }
      @property --probe { syntax: "<length>"; inherits: true; initial-value: red }
      @property --probe { syntax: "<length>"; inherits: true; initial-value: 1em }
      @font-face { font-family: var(--probe); src: url(b) }`),
    ...declarations(`width: clamp(1rem, 3vw)
      width: calc(auto - 2rem)
      width: calc(1px * 2px)
      width: round(5px)
      opacity: pow(2)
      rotate: sin(1deg)
      border-width: calc(1px + 2%)
      vertical-align: 12
      text-shadow: 0 1px 3px 2px gray
      filter: blur(-1px)
      animation-timing-function: steps(1, jump-none)
      grid-template-columns: repeat(auto-fit, 1fr)
      grid-template-areas: "a a" "a b"
      grid-template-areas: "a" "b" "a"
      grid-column: span
      font-feature-settings: "ligature"
      background: radial-gradient(circle 10%, red, blue)
      -webkit-transform: rotate(30)
      transform: transform(12px)`),
  ]),
  ...each("legacy-hack", [
    ...selectors(`*html a
      html* a`),
    ...declarations(`filter: alpha(opacity:40)
      filter: Glow(Color=red)
      filter: gray`),
  ]),
  ...each("unimplemented", [
    ...declarations(`float: top
      border: hairline solid
      gap: thin
      white-space: auto
      animation-delay: 1s 2s
      max-lines: 2`),
    ...selectors("a:local-link"),
    '@color-profile --probe { src: url("a") }',
  ]),
];

export const KEPT = [
  ...selectors(`::before::marker
    ::part(a):hover::before
    ::slotted(a)::before
    ::file-selector-button:not(:hover)
    ::-webkit-scrollbar-thumb:hover
    ::selection:window-inactive
    :not(:has(a))
    :host(.a:hover)`),
  ...declarations(`text-justify: distribute
    text-orientation: sideways-right
    color: revert-rule
    all: REVERT-RULE`),
  "@font-face { font-family: probe; src: url(a); font-variant: small-caps }",
  ...lines(`a { @media print { @layer probe { top: 0 } } }
    @scope (a) to (b) { @keyframes probe {} }
    @page probe:first { @top-left { content: "a" } }
    @property --probe { syntax: "<length>+ | auto"; inherits: true; initial-value: 1px 1vw }`),
  ...declarations(`width: calc(100px * 2px / 1px)
    width: clamp(none, 1px + 2%, none)
    width: round(up, 5px, 2px)
    rotate: atan2(1px, 2px)
    opacity: progress(50vw, 200px, 900px)
    color: oklch(from red calc(l * 2) c h)
    top: calc(anchor(top) + 1px * sibling-index())
    clip-path: ellipse(closest-side 1px)
    speak: none
    cx: 12
    grid-gap: 1px
    grid-template-areas: "a a ." "a a b"
    font-family: Default Sans, serif
    -webkit-transition: -webkit-transform 1s`),
];
