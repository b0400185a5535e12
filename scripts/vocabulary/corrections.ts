// Where the published grammars and browsers part. A `<name>` is a type, and any other name a property.
// The types that end in `-ident` are in src/vocabulary/grammar/primitives.ts.

const AMOUNT = "[<number [0,∞]> | <percentage [0,∞]>]?";
const BLURRED_SHADOW = "<color>? && [<length>{2} <length [0,∞]>?]";
const RADIUS = "<radial-extent> | <length-percentage [0,∞]>";

/** Limits that a specification states only in prose, or that the grammar of a later draft has lost. */
export const PROSE: Record<string, string> = {
  // https://drafts.csswg.org/css-text-decor-3/#text-shadow-property
  "text-shadow": `none | [${BLURRED_SHADOW}]#`,
  // https://drafts.fxtf.org/filter-effects-1/#supported-filter-functions
  "<drop-shadow()>": `drop-shadow([${BLURRED_SHADOW}])`,
  "<blur()>": "blur(<length [0,∞]>?)",
  ...Object.fromEntries(
    ["brightness", "contrast", "grayscale", "invert", "opacity", "saturate", "sepia"].map((name) => [
      `<${name}()>`,
      `${name}(${AMOUNT})`,
    ]),
  ),
  // https://drafts.csswg.org/css-easing-2/#step-easing-functions
  "<steps()>":
    "steps(<integer [1,∞]>, [jump-start | jump-end | jump-both | start | end]?) | steps(<integer [2,∞]>, jump-none)",
  // https://drafts.csswg.org/css-transitions-1/#transition-shorthand-property
  "<single-transition-property>": "all | <non-none-ident>",
  "<single-transition>":
    "[none | <single-transition-property>] || <time [0,∞]> || <easing-function> || <time> || <transition-behavior-value>",
  // https://drafts.csswg.org/css-grid-2/#line-placement, #named-lines and #auto-repeat
  "<grid-line>": `auto | <grid-line-ident> | [[<integer [-∞,-1]> | <integer [1,∞]>] && <grid-line-ident>?]
    | [span && [<integer [1,∞]> || <grid-line-ident>]]`,
  "<line-names>": "'[' <grid-line-ident>* ']'",
  "<auto-repeat>": "repeat([auto-fill | auto-fit], [<line-names>? <fixed-size>]+ <line-names>?)",
  // https://drafts.csswg.org/css-align-3/#baseline-values
  "<baseline-position>": "[first | last]? baseline",
  // https://drafts.csswg.org/css-fonts-4/#font-family-name-syntax and #font-feature-settings-prop
  "<font-family-name>": "<string> | <family-ident> | <family-start-ident> <ident>+",
  "<opentype-tag>": "<four-letter-string>",
  // https://drafts.csswg.org/css-lists-3/#typedef-counter-name, https://drafts.csswg.org/css-animations-1/#keyframes
  "<counter-name>": "<non-none-ident>",
  "<keyframes-name>": "<non-none-ident> | <string>",
  // https://drafts.csswg.org/css-counter-styles-3/#symbols-function
  "<symbols()>": "symbols([cyclic | symbolic | fixed]? <string>+) | symbols([numeric | alphabetic] <string>{2,})",
  // https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop
  "color-scheme": "normal | [[light | dark | <color-scheme-ident>]+ && only?]",
  // https://drafts.csswg.org/css-will-change-1/#will-change
  "<animateable-feature>": "scroll-position | contents | <will-change-ident>",
  // https://drafts.csswg.org/css-conditional-5/#container-name
  "container-name": "none | <container-ident>+",
  // https://drafts.csswg.org/css-images-3/#radial-gradients
  "<radial-gradient-syntax>": `[[[[circle || [<radial-extent> | <length [0,∞]>]]
    | [ellipse || [<radial-extent> | <length-percentage [0,∞]>{2}]]]? [at <position>]?] || <color-interpolation-method>]?,
    <color-stop-list>`,
  // https://svgwg.org/svg2-draft/painting.html#StrokeProperties
  "stroke-dasharray": "none | [<length-percentage [0,∞]> | <number [0,∞]>]+#",
  "stroke-miterlimit": "<number [0,∞]>",
  "stroke-width": "[<length-percentage [0,∞]> | <line-width> | <number [0,∞]>]#",
  // https://drafts.csswg.org/css-inline-3/#transverse-alignment, without the user units of SVG's `baseline-shift`
  "vertical-align":
    "[first | last] || <'alignment-baseline'> || [<length-percentage> | sub | super | top | center | bottom]",
  // https://drafts.csswg.org/css-overflow-4/#propdef--webkit-line-clamp
  "-webkit-line-clamp": "none | <integer [1,∞]>",
};

/** What some browser takes besides the published grammar. */
export const ALSO_TAKEN: Record<string, string> = {
  // https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-ellipse
  "<ellipse()>": `ellipse([${RADIUS}]{2} [at <position>]?)`,
  // https://svgwg.org/svg2-draft/geometry.html, in user units
  ...Object.fromEntries(["cx", "cy", "x", "y", "baseline-shift"].map((name) => [name, "<number>"])),
  ...Object.fromEntries(["r", "rx", "ry"].map((name) => [name, "<number [0,∞]>"])),
  "glyph-orientation-vertical": "<angle> | <zero>",
  "glyph-orientation-horizontal": "<zero>",
  // https://www.w3.org/TR/CSS2/aural.html#speaking-props
  speak: "none | normal | spell-out | digits | literal-punctuation | no-punctuation",
  "speak-as": "none",
  // Earlier drafts of the same properties.
  "<text-edge>": "cap | ex",
  "ruby-overhang": "none",
  "text-spacing-trim": "normal",
  "text-justify": "distribute",
  "text-orientation": "sideways-right",
  resize: "auto",
  "offset-path": "<offset-path> || margin-box",
  // https://drafts.csswg.org/css-animations-2/#propdef-timeline-trigger
  "timeline-trigger": "[<'timeline-trigger-name'>? <'timeline-trigger-source'>? <'timeline-trigger-range'>?]#",
};

/** The descriptors that some browser takes besides the published ones, by at-rule. */
export const ALSO_DESCRIBED: Partial<Record<string, Record<string, string>>> = {
  // https://www.w3.org/TR/2013/CR-css-fonts-3-20131003/#font-rend-desc
  "font-face": { "font-variant": "<'font-variant'>" },
};

/**
 * The `-webkit-` and `-moz-` properties that are read just like those without a prefix.
 * https://compat.spec.whatwg.org/#css-simple-aliases
 */
export const PLAIN_ALIASES =
  /^(?:transform(?:-origin|-style)?|(?:animation|transition)(?:-[a-z-]+)?|box-(?:shadow|sizing)|border-(?:[a-z]+-[a-z]+-)?radius|(?:backdrop-)?filter|backface-visibility|flex(?:-[a-z]+)?|order|align-(?:items|self|content)|justify-content|opacity)$/;

/** What a draft has a shorthand reset, and Chromium leaves alone. The browser test finds these. */
export const NOT_RESET: Partial<Record<string, string[]>> = {
  animation: ["animation-trigger"],
  "animation-delay": ["animation-delay-start", "animation-delay-end"],
  background: ["background-blend-mode"],
  size: ["width", "height"],
  "text-align": ["text-align-last"],
  "vertical-align": ["alignment-baseline", "baseline-shift", "baseline-source"],
};

/** What Chromium has a shorthand set, and the published data leaves out. The browser test of `compare` finds these. */
export const ALSO_SET: Partial<Record<string, string[]>> = {
  columns: ["column-wrap"],
  "rule-inset-cap": ["row-rule-inset-cap"],
  "rule-inset-junction": ["row-rule-inset-junction"],
  "rule-visibility-items": ["row-rule-visibility-items"],
  "text-box": ["text-box-trim", "text-box-edge"],
  "view-timeline": ["view-timeline-inset"],
};
