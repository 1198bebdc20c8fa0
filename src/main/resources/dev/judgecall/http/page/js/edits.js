/** Changes to a document that have to keep its references whole. */
/** @import {Action, Player, Position, Ruling, Thing, Zone} from "./types.js" */
import { known, placesIn } from "./scene.js";
import { ZONES } from "./words.js";

/** @typedef {{thing: Thing, ids: string[], list: Thing[], zone: Zone | "stack", holder: string}} Entry */

/** Keys whose values are never references. */
const WORDING = new Set([
  "cards",
  "title",
  "note",
  "card",
  "name",
  "type",
  "text",
  "id",
  "kind",
  "step",
  "ask",
  "variants",
]);
const ROOM = 1000;
const LISTS = /** @type {const} */ (["actions", "choices", "stack", "triggers", "effects", "delayed"]);

/**
 * Pairs each object that the document lists with the ids that the referee gave it; one with a count has several.
 * @param {Position} position
 * @param {Ruling} ruling
 */
export function entriesOf(position, { named }) {
  /** @type {Entry[]} */
  const entries = [];
  /** @type {(list: Thing[] | number | undefined, twins: Thing[] | number | undefined, zone: Entry["zone"], holder: string) => void} */
  const pair = (list, twins, zone, holder) => {
    if (!Array.isArray(list) || !Array.isArray(twins)) return;
    /** @param {Thing} thing */
    const isCard = (thing) => !thing.unknown && !("source" in thing);
    const ids = twins.filter(isCard).map((twin) => twin.id ?? "");
    for (const thing of list.filter(isCard))
      entries.push({ thing, ids: ids.splice(0, thing.count ?? 1), list, zone, holder });
  };
  position.players.forEach((player, i) => {
    for (const zone of ZONES.keys()) pair(player[zone], named?.players[i][zone], zone, player.name);
  });
  pair(position.stack, named?.stack, "stack", "");
  return entries;
}

/**
 * Writes out the ids that were left to their default, which would shift when a namesake comes or goes.
 * @param {Entry[]} entries
 */
export function pinIds(entries) {
  for (const { thing, ids } of entries) if (thing.count === undefined) thing.id ??= ids[0];
  return entries;
}

/**
 * @param {string} name
 * @param {Ruling} ruling
 * @param {Position} position which may have more cards by now
 */
export function freshId(name, ruling, position) {
  const taken = [
    ...placesIn(position).keys(),
    ...ruling.steps.flatMap((step) => [...placesIn(step.state).keys()]),
    ...ruling.document.players.map((player) => player.name.toLowerCase()),
  ];
  const stem =
    name
      .split(",")[0]
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 3)
      .join("-") ?? "card";
  for (let n = 1; ; n++) {
    const id = n === 1 ? stem : `${stem}${n}`;
    if (!taken.some((other) => other === id || other.startsWith(`${id}-`))) return id;
  }
}

/**
 * Returns a timestamp later than all in the position. An object that states none has its place in the listing, which
 * grows as cards are added before it, so room is left for those.
 * @param {Position} position
 */
export function nextTimestamp({ players }) {
  const things = players.flatMap((player) => [...ZONES.keys()].flatMap((zone) => known(player, zone)));
  const unstated = players.some((player) =>
    known(player, "battlefield").some((thing) => thing.timestamp === undefined),
  );
  const listed = things.reduce((sum, thing) => sum + (thing.count ?? 1), 0);
  return things.reduce((last, thing) => Math.max(last, thing.timestamp ?? 0), unstated ? listed + ROOM : 0) + 1;
}

/**
 * @param {Position} position
 * @param {string} name
 */
export function playerIn(position, name) {
  const player = position.players.find((each) => each.name === name);
  if (!player) throw new Error(`${name} is no longer at the table.`);
  return player;
}

/**
 * Puts an object into a zone, on top of any unknown cards.
 * @param {Player} player
 * @param {Zone} zone
 * @param {Thing} thing
 */
export function put(player, zone, thing) {
  const there = player[zone] ?? (zone === "library" ? 40 : 0);
  const list = Array.isArray(there) ? there : there > 0 ? [{ unknown: there }] : [];
  player[zone] = zone === "library" ? [thing, ...list] : [...list, thing];
}

/**
 * Adds an action. Attackers are declared all at once, and so are blockers, so one more joins the last declaration.
 * @param {Position} position
 * @param {Action} action
 */
export function addAction(position, action) {
  const actions = (position.actions ??= []);
  const last = actions.at(-1);
  const kind = ["attack", "block"].find((key) => key in action && last && key in last);
  if (last && kind) last[kind] = Object.assign({}, last[kind], action[kind]);
  else actions.push(action);
}

/**
 * @param {unknown} value
 * @param {Set<string>} references
 * @returns {boolean}
 */
function mentions(value, references) {
  if (typeof value === "string") return references.has(value.replace(/#\d+$/, ""));
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(value).some(
    ([key, inner]) => !WORDING.has(key) && (references.has(key) || mentions(inner, references)),
  );
}

/**
 * Takes out whatever refers to objects or a player that are no longer in the document.
 * @param {Position} position
 * @param {string[]} gone
 */
export function forget(position, gone) {
  const references = new Set(gone);
  for (const key of LISTS) {
    const kept = position[key]?.filter((item) => !mentions(item, references));
    Object.assign(position, { [key]: kept });
  }
  const things = position.players.flatMap((player) => [...ZONES.keys()].flatMap((zone) => known(player, zone)));
  for (const holder of [position.turn, ...position.players.map((player) => player.commanderDamage), ...things]) {
    if (typeof holder !== "object") continue;
    for (const [key, value] of Object.entries(holder)) {
      if (mentions({ [key]: value }, references)) Reflect.deleteProperty(holder, key);
    }
  }
}

/**
 * Changes every reference to a player.
 * @param {object} value
 * @param {string} from
 * @param {string} to
 */
export function rename(value, from, to) {
  for (const [key, inner] of Object.entries(value)) {
    if (WORDING.has(key)) continue;
    if (inner === from) Reflect.set(value, key, to);
    else if (typeof inner === "object" && inner !== null) rename(inner, from, to);
  }
}
