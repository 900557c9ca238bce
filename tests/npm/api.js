// Runs in a folder where the tarball is installed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { census, check, derive, expand, growth, infer, judge, link, rank, reduce, unify } from "linrank-wasm";
import "./options.js";

test("results are the command line's objects", () => {
  assert.deepEqual(infer("(λx.x x) y"), { ok: true, term: "(\\x.x x) y", env: { y: "(a1 -o a2) & a1" }, type: "a2", b: "1" });
  assert.equal(infer("2 2", { system: "any-rank" }).rank, 3);
  assert.equal(reduce("2 (2 (2 I))", { strategy: "applicative" }).steps, "9");
  assert.deepEqual(unify("a -o a = b -o c").substitution, { a: "c", b: "c" });
  assert.equal(rank("(a & b -> c) -o d").linear_rank, 3);
  const { largest, ...counts } = census(4);
  assert.deepEqual(counts, { ok: true, closed: 82, typable: 29, counterexamples: [] });
  assert.equal(largest.b, "2");
});

test("growth gives a formula, its rows and its exports", () => {
  const { standing, formula, from, rows, csv } = growth("mult n m", { to: 2, at: { m: 5 }, format: "csv" });
  assert.deepEqual([standing, formula, from], ["exact", "2*n + 3", 0]);
  assert.deepEqual([rows[2].at, rows[2].steps], [{ n: 2, m: 5 }, { leftmost: "7" }]);
  assert.match(csv, /^2,5,7/m);
  assert.equal(growth("I").ok, false);
  assert.throws(() => growth("n I", { log: true }), /needs the `format` `svg`/);
});

test("a derivation under an extension proves the steps, and is not called certified", () => {
  const { certified, proves_steps, b } = derive("plus 2 3", { system: "any-rank" });
  assert.deepEqual([certified, proves_steps, b], [false, true, "6"]);
  assert.equal(derive("K", { system: "affine" }).proves_steps, false);
});

test("judge answers a claim, and types can be written as multisets", () => {
  const { holds, principal, substitution } = judge("⊢ I : [[a] → b] → [a] → b", { types: "multisets" });
  assert.deepEqual([holds, principal, substitution], [true, false, { a1: "[a] -> b" }]);
  assert.equal(judge("⊢ I : a").holds, false);
  assert.equal(infer("I", { types: "multisets" }).type, "[a1] -> a1");
  assert.match(unify("Nat = a").notes[0], /type variable/);
});

test("derive gives the result of check, with the derivation and any notes", () => {
  const { derivation, notes, ...verdict } = derive("(λfx.f(fx)) I");
  assert.deepEqual(verdict, check(derivation));
  assert.equal(verdict.certified, true);
  assert.match(notes[0], /^Read letter by letter/);
  assert.match(derive("2 I", { format: "latex", system: "linear" }).derivation, /DisplayProof/);
  assert.equal(derive("K").error.kind, "unused-binder");
});

test("expand gives the counts, both orders and a picture", () => {
  const { lambdas, lambdas_left, b, inference, reduction, svg } = expand("2 (2 I)", { trace: true, format: "svg" });
  assert.deepEqual([lambdas, lambdas_left, b, inference.length, reduction.length], ["10", "1", "9", 10, 10]);
  assert.match(svg, /^<svg/);
  assert.match(expand("2 I", { format: "latex" }).latex, /b = 4 - 1 = 3/);
  assert.equal(expand("I", { system: "affine" }).error.kind, "unsupported");
  assert.equal(reduce("2 (I I)", { strategy: "applicative", trace: true }).trace[0].spends, "2");
});

test("link gives a fragment, even for a text that is no term", () => {
  assert.equal(link("K", { system: "affine" }), "#term=K&system=affine");
  assert.equal(link("(I"), "#term=%28I");
});

test("spans count UTF-16 units, and any name is a plain key", () => {
  const source = "𝜆𝑥.λy.𝑥";
  assert.equal(source.slice(...infer(source).error.span), "λy");
  assert.equal("𝑓 x".slice(...infer("𝑓 x", { trace: true }).trace[1].span), "x");
  assert.deepEqual(Object.keys(infer("__proto__").env), ["__proto__"]);
});

test("a wrong argument throws, and the module goes on working", () => {
  assert.throws(() => infer("I", { system: "system-f" }), /no system `system-f`/);
  assert.throws(() => infer(3), /Expected a string/);
  assert.throws(() => reduce("I", { maxSteps: -1 }));
  assert.throws(() => census(-1.5), /size/);
  assert.equal(infer("I I").b, "1");
});

test("every limit holds", () => {
  const deep = 500_000;
  assert.equal(infer(`${"I (".repeat(deep)}I${")".repeat(deep)}`).b, String(deep));
  assert.equal(reduce("I ".repeat(deep + 1)).steps, String(deep));
  assert.equal(infer(`${"λx.x ".repeat(deep)}y`).b, "0");
  const doubling = `d0 = x\n${Array.from({ length: 60 }, (_, at) => `d${at + 1} = d${at} d${at}\n`).join("")}d60`;
  const refusals = [
    ...[doubling, "9".repeat(23), `${"2 (".repeat(80)}g${")".repeat(80)}`, "x ".repeat(32 << 20)].map((term) => infer(term)),
    ...["2 2 2 2 2", "(λx.x x x) (λx.x x x)"].map((term) => reduce(term)),
    check(" ".repeat(65 << 20)),
  ];
  for (const { error } of refusals) assert.deepEqual([error.kind, /limit of \d/.test(error.message)], ["limit", true]);
});

test("terms and types come as data on request", () => {
  const [x, a1, a2] = [{ kind: "bound", name: "x", index: 0 }, { kind: "var", number: 1 }, { kind: "var", number: 2 }];
  assert.equal(infer("λx.y x").data, undefined);
  assert.deepEqual(infer("λx.y x", { data: true }).data, {
    term: { kind: "lam", name: "x", body: { kind: "app", function: { kind: "free", name: "y" }, argument: x } },
    env: [{ name: "y", members: [{ kind: "linear", from: a1, to: a2 }] }],
    type: { kind: "linear", from: a1, to: a2 },
  });
  const { members } = infer("λx.x x", { data: true }).data.type;
  assert.equal(members[0].from, members[1]);
  assert.deepEqual(reduce("2 I", { data: true }).data.normal_form, { kind: "lam", name: "x", body: x });
  assert.deepEqual(Object.keys(infer("K", { data: true }).data), ["term"]);

  let depth = 0;
  for (let term = reduce("100000", { data: true }).data.normal_form.body.body; term.argument; term = term.argument) depth++;
  assert.equal(depth, 100_000);
});

test("call-by-value and applicative order are predicted, in the systems that can", () => {
  const counts = (term, options) => {
    const { b, call_by_value_steps, applicative_steps } = infer(term, options);
    return [b, call_by_value_steps, applicative_steps];
  };
  const tower = `${"2 (".repeat(100)}I${")".repeat(100)} z`;
  assert.deepEqual(counts(tower, { predict: true }), [`${3n * 2n ** 100n - 2n}`, `${2n ** 101n + 99n}`, "301"]);
  assert.deepEqual(counts("K I (I I)", { predict: true, system: "affine" }), ["3", "3", undefined]);
  assert.deepEqual(counts("K I (I I)", { predict: true, system: "erasing" }), ["2", undefined, undefined]);
  assert.deepEqual(counts("I I"), ["1", undefined, undefined]);
});

test("a census names the term with the largest b", () => {
  const { largest } = census(5);
  assert.deepEqual([largest.b, infer(largest.term).b], ["3", "3"]);
  assert.equal(census(5, { system: "simple" }).largest, undefined);
});

test("a typing foretells the normal form and two more counts, on request", () => {
  const { normal_form, head_steps, weak_head_steps, data } = infer("2 (2 I)", { predict: true, data: true });
  assert.deepEqual([normal_form, head_steps, weak_head_steps, data.normal_form.kind], ["\\x.x", "9", "1", "lam"]);
  assert.equal(infer("2 (2 I)").normal_form, undefined);
  assert.equal(reduce("2 (2 I)", { strategy: "call-by-name" }).form, "weak-head-normal");
  assert.match(infer("2 2", { system: "any-rank", format: "latex" }).latex, /Rule.*3\(?[bc]/);
});
