/** Draws a game of Magic: the turn, the stack and the seats. */
/** @import {Stacked} from "../types.js" */
/** @import {Scene} from "../scene.js" */
import { button, classes, h } from "../dom.js";
import { STEPS, spoken } from "../words.js";
import { seatView } from "./seat.js";

/**
 * @typedef {object} Handlers what clicks on the table lead to
 * @property {(id: string) => void} object
 * @property {(name: string) => void} player
 * @property {(name: string) => void} addCard
 * @property {() => void} addPlayer
 * @property {() => void} game
 */

/**
 * @param {Scene} scene
 * @param {Handlers} handlers
 */
export function tableView(scene, handlers) {
  return [
    turnView(scene, handlers),
    stackView(scene, handlers),
    effectsView(scene),
    h("div", { class: "seats" }, scene.state.players.map((player) => seatView(player, scene, handlers))),
    h(
      "p",
      { class: "table-foot" },
      button("+ Player", handlers.addPlayer, { class: "add", "data-key": "add-player", "aria-label": "Add a player" }),
      "Choose any card, player or the turn to change it.",
    ),
  ];
}

/**
 * @param {Scene} scene
 * @param {Handlers} handlers
 */
function turnView({ state }, handlers) {
  const { number = 1, active, step = "main1" } = state.turn ?? {};
  const at = [...STEPS.keys()].indexOf(step);
  return button(
    [
      h("span", {}, [`Turn ${number}`, active, ...(state.variants ?? []).map(spoken)].join(" · ")),
      h(
        "span",
        { class: "track", "aria-hidden": "true" },
        [...STEPS.values()].map((name, i) => h("i", { class: classes(i < at && "past", i === at && "present"), title: name })),
      ),
      h("strong", {}, STEPS.get(step)),
    ],
    handlers.game,
    { class: "turn", "data-key": "turn" },
  );
}

/**
 * @param {Scene} scene
 * @param {Handlers} handlers
 */
function stackView(scene, handlers) {
  const { stack = [], triggers = [] } = scene.state;
  const added = stack.length - (scene.before.stack?.length ?? 0);
  return h(
    "section",
    { class: "stack", "aria-label": "Stack" },
    h("h3", {}, "Stack"),
    stack.length === 0 && h("span", { class: "empty" }, "empty"),
    h(
      "ol",
      {},
      stack.map((entry, i) => entryView(entry, scene, handlers, i === 0 ? "top" : "", classes(i < added && "changed"))),
      triggers.map((entry) => entryView(entry, scene, handlers, "triggered, not on it yet", "waiting")),
    ),
  );
}

/**
 * @param {Stacked} entry
 * @param {Scene} scene
 * @param {Handlers} handlers
 * @param {string} remark
 * @param {string} style
 */
function entryView(entry, scene, handlers, remark, style) {
  const { id, controller, targets = [], commander } = entry;
  const content = [
    h("strong", {}, scene.nameOf(entry)),
    h("small", {}, [`${controller}’s ${id ? "spell" : "ability"}`, remark].filter(Boolean).join(" · ")),
    commander && h("span", { class: "tag commander" }, "♛ Commander"),
    h("span", { class: "text" }, scene.cast.printed(entry).text),
    targets.length > 0 && h("span", {}, `→ ${targets.map((target) => scene.cast.label(target)).join(", ")}`),
  ];
  const attributes = { class: `entry ${style}` };
  return h("li", {}, id ? button(content, () => handlers.object(id), { ...attributes, "data-key": `object:${id}` }) : h("div", attributes, content));
}

/** @param {Scene} scene */
function effectsView({ state, cast }) {
  const lines = [
    ...(state.effects ?? []).map(({ object = [], text, until }) => {
      const subject = [object].flat().map((id) => cast.label(id)).join(", ");
      return `${subject} ${text}${until && until !== "forever" ? ` (until ${spoken(until).toLowerCase()})` : ""}`;
    }),
    ...(state.delayed ?? []).map(({ at, text }) => `${STEPS.get(at)}: ${text}`),
  ];
  return lines.length > 0 && h("section", { class: "stack", "aria-label": "Effects" }, h("h3", {}, "Effects"), h("ul", {}, lines.map((line) => h("li", {}, line))));
}
