/** Draws a game of Skirmish: a column for each slot, with a row for each player. */
/** @import {Player} from "../types.js" */
/** @import {Scene} from "../scene.js" */
import { button, classes, h } from "../dom.js";
import { counted } from "../words.js";
import { changing } from "./card.js";

/** @typedef {(slot: number, player: string) => void} Open */

/**
 * @param {Scene} scene
 * @param {Open} open
 */
export function slotsView(scene, open) {
  const [first, second] = scene.state.players;
  const slots = (scene.state.slots ?? []).map((_, slot) =>
    h(
      "li",
      { class: "slot", "aria-label": `Slot ${slot + 1}` },
      unitView(scene, slot, first.name, open),
      h("span", { class: "number" }, `Slot ${slot + 1}`),
      unitView(scene, slot, second.name, open),
    ),
  );
  return h(
    "div",
    { class: "skirmish" },
    sideView(first, scene),
    h("ol", { class: "slots" }, slots),
    sideView(second, scene),
  );
}

/**
 * @param {Player} player
 * @param {Scene} scene
 */
function sideView({ name, passed, roundsWon = 0 }, scene) {
  return h(
    "div",
    { class: "seat seat-head", "data-player": name },
    h("span", { class: "player" }, name),
    h(
      "span",
      { class: "tags" },
      scene.winners.includes(name) && h("span", { class: "tag holds" }, "Wins"),
      h("span", { class: "tag" }, `${counted(roundsWon, "round")} won`),
      passed && h("span", { class: "tag passed" }, "✓ Passed"),
    ),
  );
}

/**
 * @param {Scene} scene
 * @param {number} slot
 * @param {string} player
 * @param {Open} open
 */
function unitView(scene, slot, player, open) {
  const [now, before] = [scene.state, scene.before].map((state) =>
    new Map(Object.entries(state.slots?.[slot] ?? {})).get(player),
  );
  const unit = now ?? before;
  const key = `slot:${slot + 1}:${player}`;
  if (!unit)
    return button("+ Unit", () => open(slot, player), {
      class: "add",
      "data-key": key,
      "aria-label": `Play a unit for ${player} in slot ${slot + 1}`,
    });
  const reason = scene.reasons.get(unit.id);
  const effects = (unit.onDeath ?? [])
    .flatMap(Object.entries)
    .map(([kind, { to, amount }]) => `On death: ${kind} ${to} by ${amount}`);
  return button(
    [
      reason && h("span", { class: "rule" }, reason.rule),
      h("span", { class: "name" }, unit.id),
      h("span", { class: "type" }, `${player}’s unit`),
      effects.map((effect) => h("span", { class: "keywords" }, effect)),
      h("span", { class: "corner" }, changing(unit.power, before?.power)),
      !now && h("span", { class: "fate" }, "Gone"),
    ],
    () => open(slot, player),
    {
      class: classes(
        "card",
        player === scene.state.players[0].name ? "color-U" : "color-R",
        !now && "left",
        now?.power !== before?.power && "changed",
      ),
      "data-key": key,
    },
  );
}
