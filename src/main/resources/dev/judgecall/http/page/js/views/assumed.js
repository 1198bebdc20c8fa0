/** Draws what the ruling has assumed, each with the taps that state another case. */
/** @import {Assumption, Position, Ruling, Thing} from "../types.js" */
/** @import {Placed} from "../scene.js" */
/** @import {Session} from "../session.js" */
import { ruleView } from "../dialogs/rule.js";
import { button, h } from "../dom.js";
import { entriesOf, pinIds } from "../edits.js";
import { Cast, placesIn } from "../scene.js";
import { sentence } from "./text.js";

const LATER = " is taken to be later than ";
const MOST_CASES = 6;

/** @typedef {[label: string, change: (position: Position, ruling: Ruling) => unknown]} OtherCase */

/**
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function assumedView(ruling, session) {
  const { assumed } = ruling.verdict;
  const offered = new Set();
  /** @param {Assumption} assumption */
  const item = (assumption) =>
    h(
      "li",
      {},
      ruleView(assumption.rule),
      " ",
      sentence(assumption.text.replaceAll("`", ""), Cast.of(ruling)),
      h(
        "div",
        { class: "buttons" },
        otherCases(assumption, ruling)
          .filter(([label]) => offered.size < offered.add(label).size)
          .map(([label, change]) => button(label, () => session.report(session.edit("end", change)))),
      ),
    );
  return (
    assumed.length > 0 &&
    h(
      "div",
      { class: "notice warning", id: "assumed" },
      h("strong", {}, "This ruling hangs on what the position does not state."),
      h("ul", {}, assumed.map(item)),
    )
  );
}

/** @type {(id: string, values: Thing) => OtherCase[1]} */
const stating = (id, values) => (position, ruling) =>
  Object.assign(pinIds(entriesOf(position, ruling)).find(({ ids }) => ids.includes(id))?.thing ?? {}, values);

/**
 * An assumption's text names the key that would state it.
 * @param {Assumption} assumption
 * @param {Ruling} ruling
 * @returns {OtherCase[]}
 */
function otherCases({ subject, rule, text }, ruling) {
  if (text.includes(LATER)) return swapped(text, ruling);
  if (text.includes("`options.seed`")) {
    const seed = (ruling.document.options?.seed ?? 0) + 1;
    return [["Let chance fall another way", (position) => (position.options = { ...position.options, seed })]];
  }
  const cast = Cast.of(ruling);
  const places = placesIn(ruling.steps[0].state);
  const own = places.get(subject);
  if (!own) return [];
  if (text.includes("`face`")) {
    const card = cast.cards.get(own.thing.card ?? "");
    return [card?.name, card?.back?.name].flatMap((face) =>
      face
        ? [
            /** @type {OtherCase} */ ([
              `${face} is ${own.zone === "stack" ? "cast" : "unlocked"}`,
              stating(subject, { face }),
            ]),
          ]
        : [],
    );
  }
  if (rule !== "707.2") return [];
  const key = text.includes("`copyOf`") ? "copyOf" : "card";
  const models = [...places.values()]
    .filter(({ zone, thing }) => zone === "battlefield" && thing.card !== own.thing.card)
    .sort((a, b) => Number(b.thing.current?.power !== null) - Number(a.thing.current?.power !== null))
    .flatMap(({ thing }) => thing.card ?? []);
  return [...new Set(models)]
    .slice(0, MOST_CASES)
    .map((model) => [`It copies ${model}`, stating(subject, { [key]: model })]);
}

/**
 * @param {string} text
 * @param {Ruling} ruling
 * @returns {OtherCase[]}
 */
function swapped(text, ruling) {
  const cast = Cast.of(ruling);
  const places = [...placesIn(ruling.steps[0].state).values()];
  const [later, earlier] = text.split(LATER).map((half) => {
    const source = /the effect of ([^;]*)/.exec(half)?.[1];
    return places.find(({ id }) => [cast.label(id), `${cast.names.get(id)} (${id})`].includes(source ?? ""));
  });
  if (!later || !earlier) return [];
  /** @type {(first: Placed, last: Placed) => OtherCase} */
  const order = (first, last) => [
    `${cast.label(last.id)} came after ${cast.label(first.id)}`,
    (position, now) => {
      stating(first.id, { timestamp: earlier.thing.timestamp })(position, now);
      stating(last.id, { timestamp: later.thing.timestamp })(position, now);
    },
  ];
  return [order(later, earlier), order(earlier, later)];
}
