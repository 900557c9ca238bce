/** A half-open range of UTF-16 units in the text given: `text.slice(...span)`. */
export type Span = [start: number, end: number];
/** A whole number in decimal, of any length: `BigInt(count)`. */
export type Count = string;

export interface Refusal {
  /** Later releases may add kinds. */
  kind:
    | "syntax" | "unused-binder" | "argument-not-linear" | "not-unifiable"
    | "limit" | "loop" | "malformed" | "rejected" | "unsupported" | (string & {});
  message: string;
  span?: Span;
}

export interface Common {
  /** How the text was read, where there was a choice, and likely slips. */
  notes?: string[];
  /** Something was too long and is given in part. */
  truncated?: true;
  /** From `infer`, `reduce`, `expand`, `growth` and `unify`, if a `format` was given and there is something to set. */
  latex?: string;
}

export type Result<Answer, SoFar = {}> = Common &
  (({ ok: true } & Answer) | ({ ok: false; term?: string; error: Refusal } & SoFar));

export interface Typing {
  env: Record<string, string>;
  type: string;
  /** The abbreviations T1, T2, … of a type that repeats long parts. */
  where?: Record<string, string>;
  /** Absent in `simple` and `rank2`. */
  b?: Count;
}

export interface Redex { lambda: Span; application: Span }

export interface Transformations {
  equations: string[];
  transformations: { rule: "delete" | "decompose" | "swap" | "eliminate" | "fail"; equations: string[] }[];
}

export interface Call extends Typing, Partial<Transformations> {
  rule: "1" | "2a" | "2b" | "2c" | "3a" | "3b" | "3c";
  term: string;
  span: Span;
  substitution?: Record<string, string>;
  /** The units of b that this call adds. */
  units?: Redex[];
  /** Under `any-rank`, on the first call that needs more than linear rank 2. */
  first_beyond_rank_2?: true;
}

export interface Step {
  redex: Redex;
  term: string;
  /** By how much the step lowers b, if `erasing` types the term. */
  spends?: Count;
}

/** Names are those of the printed term. `index` is the de Bruijn index: 0 is the nearest binder. */
export type TermData =
  | { kind: "free"; name: string }
  | { kind: "bound"; name: string; index: number }
  | { kind: "lam"; name: string; body: TermData }
  | { kind: "app"; function: TermData; argument: TermData };

/** A part that a type repeats may be one shared object. */
export type TypeData =
  | { kind: "var"; number: number }
  | { kind: "linear"; from: TypeData; to: TypeData }
  | { kind: "arrow"; members: TypeData[]; to: TypeData };

export interface TypingData {
  term: TermData;
  env: { name: string; members: TypeData[] }[];
  type: TypeData;
  /** With `predict`. */
  normal_form?: TermData;
}

/** What a typing spells out, with no β-step taken. */
export interface Prediction { normal_form: string; names?: string[]; head_steps: Count; weak_head_steps: Count }

/** The steps of the strategies that evaluate an argument before they copy it, with no β-step taken. */
export interface EagerSteps {
  /** Under `paper` and `affine`. */
  call_by_value_steps?: Count;
  /** Under `paper`. */
  applicative_steps?: Count;
}

/** A fragment to paste, or a whole document. */
export type LatexFormat = "latex" | "latex-document";

export interface InferOptions {
  /** `auto` takes the first of `paper`, `erasing` and `any-rank` that types the term. */
  system?: System | "auto";
  reading?: Reading;
  trace?: boolean;
  /** Add the fields of `Prediction` under `paper` and `erasing`, and of `EagerSteps` under `paper` and `affine`. */
  predict?: boolean;
  /** Divide b among the names of the text, under `paper`, `erasing` and `any-rank`. */
  profile?: boolean;
  data?: boolean;
  /** Write out definitions, the prelude's names and numerals in LaTeX and errors too. */
  expand?: boolean;
  types?: TypeStyle;
  format?: LatexFormat;
  documentClass?: DocumentClass;
  /** Write only the call that has this number in the LaTeX of them all. */
  call?: number;
}
export type InferResult = Result<
  Typing &
    Partial<Prediction> &
    EagerSteps & {
      term: string;
      /** The system that `auto` chose. */
      system?: System;
      rank?: number;
      rank_span?: Span;
      /** The steps that contract a λ of each name. The name `""` is the term itself. */
      profile?: Record<string, Count>;
      trace?: Call[];
      data?: TypingData;
    },
  Partial<Typing> & { typable_in?: System[]; trace?: Call[]; data?: { term: TermData } }
>;

export interface JudgeOptions { system?: System; reading?: Reading; types?: TypeStyle }
/** `env` and `type` are the principal typing. If the judgement could not be decided, there is no `holds`. */
export type JudgeResult = Result<
  Typing & { term: string; holds: true; principal: boolean; answer: string; substitution: Record<string, string> },
  Partial<Typing> & { holds?: false; principal?: false; answer?: string }
>;

export interface ReduceOptions {
  strategy?: Strategy;
  reading?: Reading;
  maxSteps?: number;
  /** Above 33,000,000, memory may end before this limit does, and then `reduce` throws. */
  maxSize?: number;
  trace?: boolean;
  data?: boolean;
  expand?: boolean;
  format?: LatexFormat;
  documentClass?: DocumentClass;
}
export type ReduceResult = Result<
  {
    term: string;
    steps: Count;
    /** The term at which the strategy stopped. */
    normal_form: string;
    /** Its kind, if the strategy may stop before the normal form. Later releases may add kinds. */
    form?: "head-normal" | "weak-head-normal" | "weak-normal" | (string & {});
    names?: string[];
    trace?: Step[];
    data?: { term: TermData; normal_form: TermData };
  },
  { steps?: Count; trace?: Step[]; data?: { term: TermData } }
>;

export interface ExpandOptions {
  system?: System | "auto";
  reading?: Reading;
  trace?: boolean;
  /** Write out definitions, the prelude's names and numerals in LaTeX, SVG and errors too. */
  expand?: boolean;
  format?: LatexFormat | "svg";
  documentClass?: DocumentClass;
}
export type ExpandResult = Result<{
  term: string;
  /** The system that `auto` chose. */
  system?: System;
  /** The copies of an argument stand between `<` and `>`. It is absent if it is too large to write. */
  expansion?: string;
  /** Equal copies are written once, as in `<N * 2>`. */
  folded?: true;
  lambdas: Count;
  lambdas_left: Count;
  b: Count;
  /** With `trace`: the expansion, and then what each step makes of it. */
  inference?: string[];
  reduction?: string[];
  /** With `trace`: for each step of `inference`, which step of `reduction` it is, counted from 1. */
  ties?: Count[];
  svg?: string;
}>;

export interface GrowthOptions {
  reading?: Reading;
  /** Free variables or numerals, as in `["n", "m"]`. `"3:2"` is the second 3. */
  vary?: string[];
  /** The unknown that differs from row to row, and its largest value. */
  along?: string;
  to?: number;
  /** The values of the other unknowns. */
  at?: Record<string, number>;
  strategies?: Strategy[];
  maxSteps?: number;
  format?: LatexFormat | "svg" | "csv";
  /** Give the plot a logarithmic axis for the steps. */
  log?: boolean;
  documentClass?: DocumentClass;
}
export interface StepFormula {
  /** A `fitted` formula is a guess. */
  standing: "exact" | "bound" | "fitted";
  /** Written with `+ - * / ^`, integers, brackets and the unknowns' names. */
  formula: string;
  /** It says nothing where some unknown is below this. */
  from: number;
  /** Unless it is fitted, the formula is the sum of `lambdas * copies`, less `lambdas_left`. */
  summands?: { lambdas: number; of: string; copies: string }[];
  lambdas_left?: number;
}
export interface GrowthRow {
  at: Record<string, number>;
  /** If the rows are the terms of the text. */
  term?: string;
  /** Those that were measured. */
  steps: { [strategy in Strategy]?: Count };
  predicted?: { [strategy in Strategy]?: Count };
  stopped?: { [strategy in Strategy]?: Refusal };
}
/** The formula is that of the first strategy, if one was found. `others` has those of the rest. */
export type GrowthResult = Result<
  Partial<StepFormula> & {
    term?: string;
    unknowns: string[];
    others?: { [strategy in Strategy]?: StepFormula };
    rows: GrowthRow[];
    svg?: string;
    csv?: string;
  }
>;

export interface DeriveOptions {
  system?: Calculus;
  reading?: Reading;
  /** Write out definitions, the prelude's names and numerals in LaTeX and SVG too. */
  expand?: boolean;
  types?: TypeStyle;
  format?: "json" | "text" | LatexFormat | "svg";
  documentClass?: DocumentClass;
}
export interface Verdict {
  tight: boolean;
  b?: Count;
  /** It is tight, in the paper's own rules. */
  certified: boolean;
  /** By the paper's theorem or by ours, `b` is the number of leftmost-outermost steps. */
  proves_steps: boolean;
  system: Calculus;
  /** It reads back as the term that was proved. */
  term: string;
  /** Its free variables, if it has any. */
  free?: string[];
  /** For each variable that had to be renamed, its name in the derivation. */
  renamed?: Record<string, string>;
}
export type DeriveResult = Result<Verdict & { derivation: string }>;
export type CheckResult = Result<Verdict>;

export interface UnifyOptions { format?: LatexFormat; documentClass?: DocumentClass; types?: TypeStyle }
export type UnifyResult = Result<
  Transformations & { substitution: Record<string, string>; where?: Record<string, string>; b: Count },
  Partial<Transformations>
>;
export type RankResult = Result<{ type: string; rank: number; linear_rank: number | null }>;

export interface CensusOptions { system?: System; random?: number; seed?: number }
export type CensusResult = Result<{
  closed: number;
  typable: number;
  undecided?: number;
  counterexamples: { term: string; b: Count; steps: Count; link: string }[];
  mispredicted?: { term: string; link: string }[];
  /** The first term with the largest b that was compared. */
  largest?: { term: string; b: Count; link: string };
}>;

export interface LinkOptions { system?: System; strategy?: Strategy; reading?: Reading }
