export const tower = (height, base = "I") => `${"2 (".repeat(height)}${base}${")".repeat(height)}`;
export const identities = (count) => Array(count).fill("I").join(" ");
export const link = (term, rest = "") => `#term=${encodeURIComponent(term)}${rest}`;

export const BOOLEANS = [
  "# Church booleans",
  "true = λt.λf.t",
  "false = λt.λf.f",
  "not = λp.p false true",
  "and = λp.λq.p q false",
  "or = λp.λq.p true q",
  "xor = λp.λq.p (not q) q",
  "and true (not false)",
].join("\n");

export const FACTORIAL = "fact = Y (λgo.λk.if (iszero k) 1 (mult k (go (pred k))))\nfact 3";
export const EIGHT_TERMS = ["I", "K I Ω", "S K K", "plus 2 3", "2 (2 I)", "Ω", "mult 2 3", "pred 3"].join("\n");

/** The terms that every change to the page is judged on, each as a fragment. */
export const JUDGED = {
  example: link("(λx.x x) (λy.y)"),
  derived: link("(λx₁.(λx₂.x₂ x₁) x₁) I"),
  copies: link("2 (2 I)"),
  orders: link("(λx.x x) ((λz.z) (λy.y))"),
  renames: link("(λx.λy.x y) y"),
  discards: link("K I Ω", "&system=erasing"),
  refused: link("plus 2 3"),
  evaluated: link("plus 2 3", "&system=any-rank"),
  program: link(BOOLEANS),
  "program-typed": link(BOOLEANS, "&system=any-rank"),
  tower: link(tower(100)),
};

export const SIZES = [
  { width: 1280, height: 720 },
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
  { width: 390, height: 844 },
];
