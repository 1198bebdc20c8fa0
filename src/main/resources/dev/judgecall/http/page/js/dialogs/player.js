/** Adds a player, changes one in the starting position, or makes something happen to one. */
/** @import {Position, Ruling} from "../types.js" */
/** @import {Form} from "../forms.js" */
/** @import {Session} from "../session.js" */
import { h } from "../dom.js";
import { entriesOf, forget, pinIds, playerIn, rename } from "../edits.js";
import { countersField, field, numberInput, openTabs, row } from "../forms.js";
import { Cast, placesIn } from "../scene.js";
import { playerMoves, playForm } from "./moves.js";

const NAMES = ["Ann", "Bob", "Cat", "Dan", "Eve", "Fay", "Gus", "Hal"];

/** @param {Position} position */
export function addPlayer({ players }) {
  for (let i = 0; ; i++) {
    const name = NAMES[i] ?? `Player ${i + 1}`;
    if (!players.some((player) => player.name === name)) return players.push({ name });
  }
}

/**
 * @param {string} name
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function openPlayer(name, ruling, session) {
  const forms = [setUpForm(name, ruling, session), playForm(playerMoves(name, ruling), ruling, session)];
  openTabs(
    name,
    null,
    forms.filter((form) => !!form),
    session.step > 0 ? 1 : 0,
  );
}

/**
 * @param {string} name
 * @param {Ruling} ruling
 * @param {Session} session
 * @returns {Form & {tab: string}}
 */
function setUpForm(name, ruling, session) {
  const stated = playerIn(ruling.document, name);
  const start = playerIn(ruling.steps[0].state, name);
  const commanders = [...placesIn(ruling.steps[0].state).values()]
    .filter((place) => place.thing.commander)
    .map((place) => place.id);
  const counted = /** @type {const} */ (["hand", "library"]).filter((zone) => typeof start[zone] === "number");
  const remove = () =>
    session.edit("start", (position, now) => {
      const ids = pinIds(entriesOf(position, now)).flatMap((entry) => (entry.holder === name ? entry.ids : []));
      position.players = position.players.filter((player) => player.name !== name);
      forget(position, [name, ...ids]);
    });
  return {
    tab: "At the start",
    content: [
      row(
        field("Name", h("input", { name: "name", value: name, required: true })),
        field("Life", numberInput("life", start.life)),
      ),
      row(counted.map((zone) => field(`Cards in ${zone}`, numberInput(zone, Number(start[zone]), 0)))),
      countersField(stated.counters, ["poison"]),
      commanders.map((id, i) =>
        field(
          `Combat damage from ${Cast.of(ruling).label(id)}`,
          numberInput(`commander-${i}`, start.commanderDamage?.[id], 0),
        ),
      ),
    ],
    submit: "Save",
    save: (values) =>
      session.edit("start", (position) => {
        const player = playerIn(position, name);
        for (const key of /** @type {const} */ (["life", ...counted])) {
          if (values.number(key) !== start[key]) player[key] = values.number(key);
        }
        player.counters = values.counters();
        const damage = {
          ...start.commanderDamage,
          ...Object.fromEntries(commanders.map((id, i) => [id, values.number(`commander-${i}`) ?? 0])),
        };
        player.commanderDamage = Object.fromEntries(Object.entries(damage).filter(([, amount]) => amount > 0));
        player.name = values.text("name");
        rename(position, name, player.name);
      }),
    remove: ruling.document.players.length > 2 ? { label: "Remove", run: remove } : undefined,
  };
}
