// Seeded SCSS and Less that compile, spaced in every way that the compilers tell apart or do not.
import { Random } from "./random.js";

type Language = "scss" | "less";

export const PREPROCESSOR_FRAGMENTS = {
  scss: [
    ...`$a $b: #{ #{$a} #{$a+1} "#{'a'}" !default %p &-x ... == != <= and not with using in math.div( (a:1) (1,) f($a:1) f(1,) if( 2X 8q @#{$a}`.split(
      " ",
    ),
    ...`@use @include @mixin @if @else @each @return @extend @content font:{`.split(" "),
    ...["// c\n", " // it's\n", "// prettier-ignore\n"],
  ],
  less: [
    ...'@a @b: @@a @{ @{a} ~"a" ~ `1` .m( .m(); .m #n when &:extend( &-x +: +_: [@r] @d() @d:{ %( each( ./ ... @1 .3d( @{a[b]} 1.0'.split(
      " ",
    ),
    ...["// c\n", " // it's\n", "// prettier-ignore\n", "@import (css) "],
  ],
};

const PRELUDES = {
  scss: `@use "sass:math";@use "sass:meta";$a:2;$b:3;$s:".Name";
@function f($x,$y:1){@return $x+$y}@mixin m($x:1,$y:2,$rest...){x:meta.inspect($x);y:meta.inspect($y);@content}%p{top:0}\n`,
  less: `@a:2;@b:3;@s:Name;@map:{Key:1;@v:2};.m(@x:1;@y:2){x:@x;y:@y;@r:@x}#n{.k(){top:0}}.p{top:0}\n`,
};

export function generatedSource(language: Language, seed: number): string {
  return PRELUDES[language] + new Generator(language, new Random(seed)).rules();
}

class Generator {
  private readonly spaces: string[];
  private readonly sigil: string;

  constructor(
    private readonly language: Language,
    private readonly random: Random,
  ) {
    this.spaces = random.pick([[""], [" "], ["", " ", "  ", "\n", "\n\n  "]]);
    this.sigil = language === "scss" ? "$" : "@";
  }

  rules(): string {
    return this.random.list(2, () => `.${this.random.word("a Card long-name-for-a-thing")}${this.block(0)}`, this.gap);
  }

  private readonly optional = (): string => this.random.pick(this.spaces);
  private readonly gap = (): string =>
    this.random.chance(8) ? this.random.pick([" // it's {a}\n", "\n// b\n", " /* c */ "]) : this.optional();
  private readonly comma = (): string => `,${this.gap()}`;

  private block(depth: number): string {
    return `${this.optional()}{${this.gap()}${this.random.list(3, () => this.statement(depth), this.gap)}${this.gap()}}`;
  }

  private statement(depth: number): string {
    const { random, sigil, optional } = this;
    const nested = (head: string) => () => (depth > 1 ? "top:0;" : head + this.block(depth + 1));
    const common = [
      () => `${random.word("margin COLOR grid-area font")}: ${this.list()}${random.chance(8) ? " !important" : ""};`,
      () => `width: ${this.sum(0)};`,
      () => `${sigil}v${optional()}:${this.gap()}${this.list()};v: ${sigil}v;`,
      nested(`&${random.word("-x __Y :HOVER >b")}`),
      nested(`@media (min-width:${optional()}${sigil}a)`),
    ];
    const scss = [
      () => `$m:${optional()}${this.map(0)}${random.pick(["", " !default"])};m: meta.inspect($m);`,
      () => `@include m${random.pick(["", " "])}(${this.sassArguments()})${random.chance(3) ? "{top:0}" : ";"}`,
      () => `--x-#{$a}:${optional()}a#{${optional()}${this.sum(1)}${optional()}} .50;`,
      () => `font: ${random.pick(["", "1px "])}{size: ${this.sum(1)}}`,
      () => "@extend %p;",
      nested(`@if ${random.pick(["", "not "])}(${this.sum(1)}${random.pick([" == ", "!=", " > "])}$b) and $a`),
      () => `@if $a==1{top:0}${optional()}@else${optional()}{top: ${this.sum(0)}}`,
      nested("@each $k,$w in (a:1,b:2)"),
      nested("#{$s}-2XL"),
      () => `@each $k in ${random.word("2X 8q #FAB Auto")}${random.pick(["", ","])}{x: "#{$k}"}`,
      () => `top: if(media((width:${optional()}1px) and (hover)):${optional()}${this.sum(1)}; else: 0);`,
      nested(`@supports (--a: ${random.pick(["", "(b,c,)"])})`),
    ];
    const less = [
      () =>
        `.m${random.pick(["", " "])}(${this.sum(1)}${random.word("; ,")}${optional()}.50)${random.pick(["", "!important"])};`,
      () => `#n${random.pick([">", " > ", ""])}.k();`,
      () => "&:extend(.p all);",
      () => `@d:${optional()}{Top: ${this.sum(1)}}${random.pick(["", ";"])}@d();`,
      () => `a+${random.pick(["", "_"])}:${optional()}${this.sum(1)};`,
      nested(`& when (@a${random.pick([">", " = "])}1),${optional()}(@b)`),
      nested(".@{s}-2XL"),
      () => `each({${random.word("Key 2X")}:${optional()}${random.word("2X 8q INHERIT")}},{x: "@{key} @{value}"});`,
      () =>
        `.b{margin:${optional()}${random.word("1 1.0px a")} ${random.word("2, 0\\9 b 1E3")}${random.pick(["", ";"])}}`,
    ];
    return random.pick([...common, ...(this.language === "scss" ? scss : less)])();
  }

  private sassArguments(): string {
    const value = () => (this.random.chance(2) ? this.map(1) : this.sum(0));
    return this.random.chance(2) ? value() : `$x:${this.optional()}${value()}${this.comma()}$y:${value()}`;
  }

  private map(depth: number): string {
    const { random } = this;
    let key = 0;
    const value = () =>
      random.pick([
        () => this.sum(0),
        () => `(${this.list()})`,
        () => "(a b,)",
        () => (depth > 1 ? "()" : this.map(depth + 1)),
      ])();
    const pair = () =>
      `${random.word("Key 'a' long-name-for-a-key")}${key++}:${this.optional()}${value()}`.replace(/'(\d)/, "$1'");
    return `(${this.gap()}${random.list(3, pair, this.comma)}${random.pick(["", ","])}${this.gap()})`;
  }

  private list(): string {
    const { random } = this;
    const words =
      this.language === "scss"
        ? `'a' "b#{'c'}" #{$a}px #{$a}+#{$b} -#{$a} url(#{$s}/a.png) url(//a/b) #FFF calc(#{$a}*1px) Auto`
        : `'a' ~'b@{s}' e("a") @map[Key] @map[@v] .m(1)[@r] url(//a/b) #FFF %('%d',1) Auto`;
    const part = () => (random.chance(2) ? this.sum(0) : random.word(words));
    return random.list(3, () => random.list(3, part, () => this.gap() || " "), this.comma);
  }

  private sum(depth: number): string {
    const { random, sigil } = this;
    const call = this.language === "scss" ? random.word("f math.abs") : "abs";
    const term = (): string =>
      depth < 2 && random.chance(4)
        ? `${random.pick(["", "", "-", call, `-${call.replace("math.", "")}`])}(${this.sum(depth + 1)})`
        : random.word(`${sigil}a ${sigil}b -${sigil}a 1 .50 12345678 -2`);
    const operators = [" + ", " - ", " * ", "+", "*", "+ ", " / ", "/", ...(depth === 0 ? [" -", " +"] : [])];
    return random.list(3, term, () => random.pick(operators));
  }
}
