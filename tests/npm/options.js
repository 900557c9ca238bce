// Options: which ones each function has, and what a wrong one does. `api.js` imports this file.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { census, derive, expand, growth, infer, judge, link, reduce, unify } from "linrank-wasm";

const declarations = readFileSync(new URL("node_modules/linrank-wasm/linrank.d.ts", import.meta.url), "utf8");

/** Each function that has options, by the name of its options' interface. */
const calls = {
  InferOptions: (options) => infer("I I", options),
  JudgeOptions: (options) => judge("⊢ I : a ⊸ a", options),
  ReduceOptions: (options) => reduce("I I", options),
  ExpandOptions: (options) => expand("I I", options),
  GrowthOptions: (options) => growth("n I", options),
  DeriveOptions: (options) => derive("I I", options),
  UnifyOptions: (options) => unify("a -o a = b -o c", options),
  CensusOptions: (options) => census(3, options),
  LinkOptions: (options) => link("I I", options),
};

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

function messageOf(call, options) {
  try {
    call(options);
  } catch (error) {
    return error.message;
  }
  assert.fail(`${JSON.stringify(options)} did not throw`);
}

test("a misspelt option throws, with the near one and all the others", () => {
  assert.equal(
    messageOf(calls.ReduceOptions, { max_steps: 3 }),
    "`reduce` has no option `max_steps`. Did you mean `maxSteps`? " +
      "Its options are `strategy`, `reading`, `maxSteps`, `maxSize`, `trace`, `data`, `expand`, `format`, `documentClass`.",
  );
  assert.match(messageOf(calls.ReduceOptions, { "MAX-SIZE": 3 }), /Did you mean `maxSize`/);
  assert.match(messageOf(calls.InferOptions, { sytsem: "affine" }), /Did you mean `system`/);
  assert.match(messageOf(calls.CensusOptions, { randon: 5, seed: 2 }), /Did you mean `random`/);
});

test("an option of another function throws", () => {
  assert.equal(
    messageOf(calls.InferOptions, { maxSteps: 3 }),
    "`infer` has no option `maxSteps`. " +
      "Its options are `system`, `reading`, `trace`, `predict`, `profile`, `data`, `expand`, `types`, `format`, " +
      "`documentClass`, `call`.",
  );
  assert.match(messageOf(calls.ReduceOptions, { system: "paper" }), /no option `system`/);
  assert.match(messageOf(calls.DeriveOptions, { trace: false }), /no option `trace`/);
  assert.match(messageOf(calls.CensusOptions, { reading: "auto" }), /no option `reading`/);
  assert.match(messageOf(calls.LinkOptions, { base: null }), /no option `base`/);
});

test("each function has the options that TypeScript declares", () => {
  assert.deepEqual(captures(declarations, /interface (\w+Options)/g).sort(), Object.keys(calls).sort());
  for (const [name, call] of Object.entries(calls)) {
    const [, fields] = declarations.match(new RegExp(`interface ${name} {(.*?)}`, "s"));
    const [, listed] = messageOf(call, { unheardOf: 1 }).split("Its options are");
    assert.deepEqual(captures(listed, /`(\w+)`/g), captures(fields, /(\w+)\?:/g), name);
  }
});

test("each TypeScript union has the values that its option takes", () => {
  for (const [union, call, option] of [
    ["System", calls.JudgeOptions, "system"],
    ["Strategy", calls.ReduceOptions, "strategy"],
    ["Reading", calls.InferOptions, "reading"],
    ["Calculus", calls.DeriveOptions, "system"],
    ["DocumentClass", (options) => calls.UnifyOptions({ format: "latex", ...options }), "documentClass"],
  ]) {
    const [line] = declarations.match(new RegExp(`^export type ${union} = .*;$`, "m"));
    const values = captures(line, /"(.+?)"/g);
    for (const value of values) assert.equal(call({ [option]: value }).ok, true, value);
    const [, choices] = messageOf(call, { [option]: "?" }).split("`?`");
    assert.ok(choices.endsWith(` ${values.join(", ")}.`) && choices.split(",").length === values.length, choices);
  }
});

test("every option has its effect", () => {
  assert.equal(reduce("I I I", { maxSteps: 1 }).steps, "1");
  assert.match(reduce("3 3", { maxSize: 50 }).error.message, /50 nodes/);
  assert.equal(reduce("I I", { trace: true }).trace.length, 1);
  for (const command of [infer, reduce, derive]) assert.equal(command("fx", { reading: "letters" }).term, "f x");
  assert.equal(census(4, { system: "simple", random: 7 }).closed, 7);
  assert.deepEqual(census(30, { random: 200 }), census(30, { random: 200, seed: 1 }));
  assert.notDeepEqual(census(30, { random: 200 }), census(30, { random: 200, seed: 2 }));
  assert.equal(link("I", { strategy: "maximal", reading: "words" }), "#term=I&strategy=maximal&reading=words");
});

test("auto names the system that it chose, and a profile divides b", () => {
  const { system, b, profile } = infer("pred 3", { system: "auto", profile: true });
  assert.deepEqual({ system, b, profile }, { system: "any-rank", b: "11", profile: { pred: "9", 3: "2" } });
  assert.deepEqual([expand("K I I", { system: "auto" }).system, infer("I").system], ["erasing", undefined]);
  assert.equal(infer("Ω", { system: "auto" }).error.kind, "loop");
  assert.match(messageOf(calls.InferOptions, { system: "affine", profile: true }), /`profile` needs `paper`/);
});

test("LaTeX comes for an article or for Beamer, as a fragment or a document", () => {
  for (const call of [calls.InferOptions, calls.ReduceOptions, calls.UnifyOptions, calls.DeriveOptions]) {
    const latex = (options) => call(options).latex ?? call(options).derivation;
    assert.equal(call().latex, undefined);
    assert.match(latex({ format: "latex" }), /^% Needs the packages? amsmath/);
    assert.match(latex({ format: "latex", documentClass: "beamer" }), /^% Needs the class beamer.*\\begin\{frame\}/s);
    assert.match(latex({ format: "latex-document" }), /^\\documentclass\[a4paper\]\{article\}/);
    assert.match(latex({ format: "latex-document", documentClass: "beamer" }), /^\\documentclass\{beamer\}/);
    assert.match(messageOf(call, { documentClass: "beamer" }), /^`documentClass` shapes LaTeX/);
  }
  assert.deepEqual(["a = b"].map(unify), [unify("a = b")]);
});

test("an inference is written whole or one call at a time, with names unless they are expanded", () => {
  const numbers = (options) => captures(infer("I I", { format: "latex", ...options }).latex, /\{(\d+)\.\}/g).join();
  assert.deepEqual([numbers(), numbers({ call: 2 }), numbers({ expand: true })], ["1,2,3", "2", "1,2,3,4,5"]);
  assert.match(messageOf(calls.InferOptions, { format: "latex", call: 4 }), /no call 4: the inference has 3 calls/);
  assert.match(messageOf(calls.InferOptions, { call: 1 }), /^`call` shapes LaTeX/);
  assert.match(messageOf(calls.InferOptions, { predict: true, system: "any-rank" }), /`any-rank` foretells no/);
  assert.match(infer("K", { format: "latex" }).latex, /Rule 2a fails/);
});

test("an option that is undefined is absent", () => {
  for (const call of Object.values(calls)) {
    const absent = { system: undefined, reading: undefined, seed: undefined, max_steps: undefined };
    for (const options of [absent, {}, null]) assert.deepEqual(call(options), call());
  }
  assert.deepEqual(infer("I", { system: null }), infer("I"));
});

test("a wrong value throws, and names its option", () => {
  assert.match(messageOf(calls.ReduceOptions, { maxSteps: -1 }), /^The option `maxSteps` of `reduce`.* a whole number/);
  assert.match(messageOf(calls.InferOptions, { system: "any" }), /any-rank, simple, rank2, auto\.$/);
  assert.match(messageOf(calls.InferOptions, { trace: "yes" }), /^The option `trace` of `infer`/);
  assert.match(messageOf(calls.DeriveOptions, { format: "pdf" }), /^The option `format` of `derive`.*latex-document/);
});

test("options that are not a plain object throw", () => {
  for (const options of ["affine", 1, true, ["affine"], new Map([["system", "affine"]])]) {
    assert.match(messageOf(calls.InferOptions, options), /^Expected a plain object/);
  }
});

test("options that contradict each other throw", () => {
  assert.match(messageOf(calls.CensusOptions, { random: 0 }), /`random: 0` would try no term/);
  assert.match(messageOf(calls.CensusOptions, { seed: 2 }), /needs `random`/);
  assert.match(messageOf(calls.CensusOptions, { seed: 2, random: undefined }), /needs `random`/);
});
