/** Draws a game of Magic: the turn, the stack and the seats. */
/** @import {Stacked} from "../types.js" */
/** @import {Scene} from "../scene.js" */
import { button, classes, h } from "../dom.js";
import { STEPS, spoken } from "../words.js";
import { seatView } from "./seat.js";
import { withSymbols } from "./text.js";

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
    h(
      "div",
      { class: "seats" },
      scene.state.players.map((player) => seatView(player, scene, handlers)),
    ),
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
        [...STEPS.values()].map((name, i) =>
          h("i", { class: classes(i < at && "past", i === at && "present"), title: name }),
        ),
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
      { tabindex: stack.length + triggers.length > 0 && 0, "aria-label": "From the top" },
      runs(stack).map((run, i) =>
        entryView(run, scene, handlers, i === 0 ? "on top" : "", classes(run.at < added && "changed")),
      ),
      runs(triggers, true).map((run) => entryView(run, scene, handlers, "waits to go on it", "waiting")),
    ),
  );
}

/** @typedef {{entry: Stacked, at: number, copies: number}} Run */

/**
 * Joins neighbours that look alike, or all that do where they have no order yet.
 * @param {Stacked[]} entries
 */
function runs(entries, unordered = false) {
  /** @type {(entry: Stacked) => string} */
  const looks = ({ id, source, controller, text, targets }) => JSON.stringify([id, source, controller, text, targets]);
  /** @type {Run[]} */
  const found = [];
  entries.forEach((entry, at) => {
    const last = unordered ? found.find((run) => looks(run.entry) === looks(entry)) : found.at(-1);
    if (last && looks(last.entry) === looks(entry)) last.copies++;
    else found.push({ entry, at, copies: 1 });
  });
  return found;
}

/**
 * @param {Run} run
 * @param {Scene} scene
 * @param {Handlers} handlers
 * @param {string} remark
 * @param {string} style
 */
function entryView({ entry, copies }, scene, handlers, remark, style) {
  const { id, controller, targets = [], commander } = entry;
  const { text, type } = scene.cast.printed(entry);
  const content = [
    h(
      "span",
      {},
      h("strong", {}, copies > 1 && `${copies} × `, scene.nameOf(entry)),
      targets.length > 0 && ` → ${targets.map((target) => scene.cast.label(target)).join(", ")}`,
      h("small", {}, ` ${controller}’s ${id ? "spell" : "ability"}${remark && `, ${remark}`} `),
      commander && h("span", { class: "tag commander" }, "♛ Commander"),
    ),
    h("span", { class: "text" }, withSymbols(text ?? type)),
  ];
  const attributes = { class: `entry ${style}`, title: text };
  return h(
    "li",
    {},
    id
      ? button(content, () => handlers.object(id), { ...attributes, "data-key": `object:${id}` })
      : h("div", attributes, content),
  );
}

/** @param {Scene} scene */
function effectsView({ state, cast }) {
  const lines = [
    ...(state.effects ?? []).map(({ object = [], text, until }) => {
      const subject = [object]
        .flat()
        .map((id) => cast.label(id))
        .join(", ");
      return `${subject} ${text}${until && until !== "forever" ? ` (until ${spoken(until).toLowerCase()})` : ""}`;
    }),
    ...(state.delayed ?? []).map(({ at, text }) => `${STEPS.get(at)}: ${text}`),
  ];
  return (
    lines.length > 0 &&
    h(
      "section",
      { class: "stack", "aria-label": "Effects" },
      h("h3", {}, "Effects"),
      h(
        "ul",
        {},
        lines.map((line) => h("li", {}, line)),
      ),
    )
  );
}
