// Every view of the page, with small, large and failing terms.

import { BOOLEANS, EIGHT_TERMS, FACTORIAL, identities, link, tower } from "./terms.js";

const SMALL = "(λx.x x) (λy.y)";
const click =
  (...names) =>
  async (page) => {
    const button = (name) => page.getByRole("button", { name, exact: true }).first();
    if (!(await button(names[0]).isVisible())) await button("More").click();
    for (const name of names) await button(name).click();
  };
const DECK = "#mode=present&slide=2+(2+I)&caption=Each+unit+of+%60b%60+is+one+step+of+the+reduction&slide=K&step=2";

const views = {
  small: [""],
  large: [link(tower(100))],
  chain: [link(identities(40), "&step=3")],
  failing: [link("2 2")],
  unused: [link("plus 2 (K 3 I)", "&step=2")],
  incomplete: ["", (page) => page.getByTestId("term-input").fill("(λx.x x) (λy.")],
  program: [link(`${BOOLEANS} unknown`, "&system=any-rank")],
  "program-derivation": [link(BOOLEANS, "&system=any-rank&tab=derivation")],
  script: [link("d = λx.x x\nti0 d I\nreduceApp d (I I)\nlet f = λx.f x in f")],
  factorial: [link(FACTORIAL, "&system=auto")],
  eight: [link(EIGHT_TERMS, "&system=auto")],
  explained: ["", (page) => page.getByTestId("inferred-type").getByText("⊸").hover()],
  tree: [link("2 (2 I)", "&view=tree&step=1")],
  manual: [link("(λfx.f(fx)) (I I)", "&picks=")],
  "any-rank": [link("plus 2 3", "&system=any-rank&tab=compare")],
  applicative: [link(tower(3), "&strategy=applicative&step=1")],
  why: [link(SMALL, "&tab=why")],
  "why-names": [link("2 (2 I)", "&tab=why&why-step=1")],
  "why-tree": [link("(λx.x x) ((λz.z) (λy.y))", "&tab=why&view=tree")],
  "why-folded": [link(tower(100), "&tab=why")],
  "why-refused": [link("plus 2 3", "&tab=why")],
  "derivation-following": [link("2 (2 I)", "&tab=derivation&step=3&follow=yes")],
  derivation: [link(SMALL, "&tab=derivation")],
  "derivation-large": [link(identities(40), "&tab=derivation")],
  "derivation-failing": [link("K", "&tab=derivation")],
  growth: [link("mult n m", "&tab=growth")],
  "growth-limits": [link(FACTORIAL, "&system=auto&tab=growth&scale=log")],
  "growth-series": [link(EIGHT_TERMS, "&system=auto&tab=growth&strategies=leftmost.applicative")],
  compare: [link("S K K", "&tab=compare")],
  unify: [link(SMALL, "&tab=unify&equations=a+-o+b+%3D+(b+-o+c)+-o+a")],
  rank: [link(SMALL, "&tab=rank")],
  conjecture: [link(SMALL, "&tab=conjecture"), click("Start")],
  examples: ["", click("Examples")],
  share: ["", click("Share")],
  deck: ["", click("Deck", "Add the current screen", "Add the current screen")],
  help: ["", click("Help")],
  export: ["", click("LaTeX")],
  lesson: ["#lesson=4"],
  "lesson-why": ["#lesson=5"],
  exercise: [link(SMALL, "&practice=reduction"), click("λy", "Hint")],
  "exercise-over": [link(SMALL, "&practice=b"), click("Hint", "Worked solution")],
  building: [link(SMALL, "&practice=derivation&built=arrow-elim-2.arrow-intro")],
  "present-growth": [link("n (m I)", "&mode=present&panes=growth")],
  present: [DECK],
  "present-failing": [`${DECK}&at=2`],
  "present-derivation": [link(SMALL, "&mode=present&panes=count.derivation")],
  "present-why": [link("2 (2 I)", "&mode=present&panes=why")],
  embed: [link(SMALL, "&mode=embed&panes=count.reduction")],
};

export const VIEWS = Object.fromEntries(
  Object.entries(views).map(([name, [fragment, act]]) => [name, { fragment, act }]),
);
