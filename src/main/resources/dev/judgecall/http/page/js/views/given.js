/** Lists the answers that the document gives, the page's own defaults among them, each with a way to change it. */
/** @import {Choice, Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { same } from "../answers.js";
import { button, h } from "../dom.js";
import { Cast } from "../scene.js";
import { counted, spoken } from "../words.js";
import { wordingOf } from "./picks.js";
import { withSymbols } from "./text.js";

/** More than these are folded away. */
const FEW = 3;

/**
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function givenView(ruling, session) {
  /** @type {{choice: Choice, at: number, times: number}[]} */
  const runs = [];
  ruling.document.choices?.forEach((choice, at) => {
    const last = runs.at(-1);
    if (last && same(last.choice, choice)) last.times++;
    else runs.push({ choice, at, times: 1 });
  });
  const items = runs.map(({ choice, at, times }) => {
    const about = choice.about && Cast.of(ruling).label(choice.about);
    const topic =
      choice.ask === "order"
        ? `${about ? `${about}’s triggers` : "Triggers"} go on the stack as`
        : `${spoken(choice.ask)}${about ? `, ${about}` : ""}`;
    const reopen = () => session.edit("end", (position) => position.choices?.splice(at), { ordering: false });
    return h(
      "li",
      {},
      `${topic}: `,
      h("b", {}, withSymbols(wordingOf(choice, ruling).words(choice.pick))),
      choice.repeat ? ", every time " : times > 1 ? `, ${times} times ` : " ",
      button("Change", () => session.report(reopen()), {
        class: "link",
        "data-key": `change:${at}`,
        "aria-label": `Change: ${topic}`,
      }),
    );
  });
  const list = items.length > 0 && h("ul", { class: "given", "aria-label": "Answers given" }, items);
  return items.length > FEW ? h("details", {}, h("summary", {}, counted(items.length, "answer")), list) : list;
}
