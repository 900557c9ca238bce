import { infer, reduce } from "linrank-wasm";

const result = infer("2 I", { system: "any-rank", trace: true });
export const answer: string | undefined = result.ok ? result.trace?.[0].units?.[0].lambda.join() : result.error.message;

// @ts-expect-error A result may be a refusal, which has no type.
export const unchecked: string = result.type;
// @ts-expect-error There is no such strategy.
reduce("I", { strategy: "lazy" });
// @ts-expect-error Only `reduce` has this option.
infer("I", { maxSteps: 3 });
// @ts-expect-error Counts are strings.
export const steps: number | undefined = reduce("I").steps;

const typed = infer("I", { data: true });
export const from = typed.ok && typed.data?.type.kind === "linear" ? typed.data.type.from.kind : undefined;
// @ts-expect-error Only an abstraction has a body.
export const body = typed.data?.term.body;

const predicted = infer("2 I z", { predict: true });
export const eager: (string | undefined)[] = predicted.ok
  ? [predicted.call_by_value_steps, predicted.applicative_steps]
  : [];
