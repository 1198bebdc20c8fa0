/** The examples: a few to start with, and all of the project's scenarios by topic or by search. */
/** @import {Example} from "../types.js" */
/** @import {Session} from "../session.js" */
import { fetchExample, listExamples, refusalOf } from "../api.js";
import { button, fill, h } from "../dom.js";
import { openDialog } from "../forms.js";
import { counted, spoken } from "../words.js";

export const FEATURED = [
  "worked-examples/one-death-leads-to-another",
  "worked-examples/priority-goes-round-table-of-four",
  "state-checks/passes/one-pass-performs-actions-of-every-category-at-once",
  "state-checks/legends-and-worlds/legend-rule-waits-for-its-controllers-answer",
  "shortcuts/commanders-dies-trigger-resolves-after-it-has-gone-home",
  "combat/damage/deathtouch-makes-one-damage-enough-for-trample",
  "state-checks/attachments/protection-from-artifacts-drops-equipment-and-then-creature-dies",
  "game-end/creature-that-must-keep-dying-and-returning-draws-game",
];

/** @type {(name: string, session: Session) => Promise<void>} */
export const openExample = (name, session) => session.open(() => fetchExample(name), { example: true });

/** @param {Session} session */
export async function openGallery(session) {
  const search = h("input", {
    type: "search",
    placeholder: "Search by word or rule number, such as saga or 704.5j",
    "aria-label": "Search the examples",
  });
  const results = h("div", { class: "results" }, h("p", {}, "Loading…"));
  const dialog = openDialog("Examples", () => [search, results]);
  dialog.classList.add("gallery");

  /** @param {Example[]} examples */
  const list = (examples) =>
    h(
      "ul",
      {},
      examples.map(({ name, title, source }) => {
        const open = () => {
          dialog.close();
          session.report(openExample(name, session));
        };
        return h(
          "li",
          {},
          button([h("span", {}, title), h("small", {}, source.replace(/^CR /, ""))], open, { "data-example": name }),
        );
      }),
    );

  try {
    const all = await listExamples();
    const topics = [...new Set(all.map(({ name }) => name.split("/")[0]))];
    const draw = () => {
      const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
      if (words.length > 0) {
        const found = all.filter((example) =>
          words.every((word) => `${example.title} ${example.source} ${example.name}`.toLowerCase().includes(word)),
        );
        return fill(results, h("h3", { role: "status" }, counted(found.length, "example")), list(found));
      }
      return fill(
        results,
        h("h3", {}, "Start here"),
        list(FEATURED.flatMap((name) => all.filter((example) => example.name === name))),
        h("h3", {}, `All ${all.length}, by topic. Every card in them is invented`),
        topics.map((topic) => {
          const examples = all.filter(({ name }) => name.startsWith(`${topic}/`));
          return h(
            "details",
            {},
            h("summary", {}, `${spoken(topic)} `, h("small", {}, examples.length)),
            list(examples),
          );
        }),
      );
    };
    search.addEventListener("input", draw);
    draw();
  } catch (error) {
    fill(results, h("p", { class: "notice bad" }, refusalOf(error).message));
  }
}
