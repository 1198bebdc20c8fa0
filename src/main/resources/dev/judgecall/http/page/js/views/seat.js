/** Draws one player: their totals, their permanents and their other zones. */
/** @import {Player, Zone} from "../types.js" */
/** @import {Placed, Scene} from "../scene.js" */
/** @import {Handlers} from "./table.js" */
import { button, classes, h } from "../dom.js";
import { PILE, sizeOf } from "../scene.js";
import { ZONES } from "../words.js";
import { cardView, changing, chipView, isLand, looks } from "./card.js";

/**
 * @param {Player} player
 * @param {Scene} scene
 * @param {Handlers} handlers
 */
export function seatView(player, scene, handlers) {
  const { name } = player;
  const turn = scene.state.turn ?? {};
  const before = scene.before.players.find((each) => each.name === name) ?? player;
  const priority = scene.settled && turn.priority === name;
  const reason = scene.reasons.get(name);
  const seat = h(
    "section",
    { class: classes("seat", priority && "priority", player.lost && "lost"), "aria-label": name, "data-player": name },
    h(
      "div",
      { class: "seat-head" },
      button(
        [
          h("span", { class: "player" }, name),
          h("span", { class: "life" }, changing(player.life ?? 0, before.life), h("small", {}, " life")),
        ],
        () => handlers.player(name),
        { class: "nameplate", "data-key": `player:${name}`, title: `Change ${name}’s life and counters` },
      ),
      h(
        "span",
        { class: "tags" },
        reason && h("span", { class: "rule" }, reason.rule),
        scene.winners.includes(name) && h("span", { class: "tag holds" }, "Wins"),
        player.lost && h("span", { class: "tag damage" }, "Has lost"),
        priority && h("span", { class: "tag holds" }, "Has priority"),
        turn.passed?.includes(name) && h("span", { class: "tag passed" }, "✓ Passed"),
        turn.active === name && h("span", { class: "tag" }, "Active player"),
        totals(player, before, scene),
      ),
    ),
    h("div", { class: "battlefield" }, battlefield(name, scene, handlers)),
    zones(player, before, scene, handlers),
  );
  seat.style.setProperty("--cards", String(scene.cast.breadth.get(name) ?? 0));
  return seat;
}

/**
 * @param {Player} player
 * @param {Player} before
 * @param {Scene} scene
 */
function totals(player, before, scene) {
  return [
    ...Object.entries(player.counters ?? {}).map(([kind, count]) =>
      h(
        "span",
        { class: classes("tag", kind === "poison" && "poison") },
        changing(count, before.counters?.[kind] ?? 0),
        ` ${kind}`,
      ),
    ),
    ...Object.entries(player.commanderDamage ?? {}).map(([id, amount]) =>
      h(
        "span",
        { class: "tag", title: "Commander damage" },
        "♛ ",
        changing(amount, before.commanderDamage?.[id] ?? 0),
        ` from ${scene.cast.label(id)}`,
      ),
    ),
    !!player.speed && h("span", { class: "tag" }, `Speed ${player.speed}`),
    player.team !== undefined && h("span", { class: "tag" }, `Team ${player.team}`),
  ];
}

/**
 * Draws each permanent beside what is attached to it. Those that have just left keep their place for one step.
 * @param {string} name
 * @param {Scene} scene
 * @param {Handlers} handlers
 */
function battlefield(name, scene, handlers) {
  const shown = new Map([...scene.earlier, ...scene.places].filter(([, place]) => place.zone === "battlefield"));
  /** @type {Map<Placed, Placed[]>} */
  const attached = new Map();
  for (const place of shown.values()) {
    const host = hostOf(place, shown, scene);
    if (host.holder !== name) continue;
    if (!attached.has(host)) attached.set(host, []);
    if (host !== place) attached.get(host)?.push(place);
  }
  const hosts = [...attached.keys()].sort((a, b) => Number(isLand(a.thing)) - Number(isLand(b.thing)));
  return piles(hosts, scene, (host) => !!attached.get(host)?.length).map(([host, copies]) =>
    h(
      "div",
      { class: "cluster" },
      cardView(host, scene, handlers.object, copies),
      piles(attached.get(host) ?? [], scene).map(([place, alike]) => cardView(place, scene, handlers.object, alike)),
    ),
  );
}

/**
 * Follows attachments to the permanent at their end. One that is part of a ring stands by itself.
 * @param {Placed} place
 * @param {Map<string, Placed>} shown
 * @param {Scene} scene
 */
function hostOf(place, shown, scene) {
  const seen = new Set();
  for (let host = place; !seen.has(host);) {
    seen.add(host);
    const former = scene.earlier.get(host.id)?.thing.attachedTo ?? "";
    const next = shown.get(host.thing.attachedTo ?? (scene.places.get(former)?.zone === "battlefield" ? "" : former));
    if (!next) return host;
    host = next;
  }
  return place;
}

/**
 * @param {Placed[]} places
 * @param {Scene} scene
 * @param {(place: Placed) => boolean} [apart]
 * @returns {[first: Placed, copies: number][]}
 */
function piles(places, scene, apart = () => false) {
  /** @type {Map<string, Placed[]>} */
  const alike = new Map();
  for (const place of places) {
    const { id, thing } = place;
    const story = [
      scene.earlier.get(id)?.zone,
      scene.places.get(id)?.zone,
      scene.reasons.get(id)?.rule,
      scene.unread.has(id),
    ];
    const key = apart(place) ? id : looks(thing, scene) + story.join();
    if (!alike.get(key)?.push(place)) alike.set(key, [place]);
  }
  return [...alike.values()].flatMap((pile) =>
    pile.length >= PILE ? [[pile[0], pile.length]] : pile.map((place) => /** @type {[Placed, number]} */ ([place, 1])),
  );
}

/**
 * @param {Player} player
 * @param {Player} before
 * @param {Scene} scene
 * @param {Handlers} handlers
 */
function zones(player, before, scene, handlers) {
  const own = [...scene.places.values()].filter((place) => place.holder === player.name);
  /** @type {Zone[]} */
  const always = ["hand", "library"];
  return h(
    "div",
    { class: "zones" },
    [...ZONES]
      .filter(([zone]) => zone !== "battlefield" && (always.includes(zone) || sizeOf(player, zone) > 0))
      .map(([zone, label]) => {
        const places = own.filter((place) => place.zone === zone);
        const chips = piles(places, scene, () => zone === "library");
        return h(
          "div",
          { class: classes("zone", places.length > 0 && "open"), "data-zone": zone },
          h(
            "span",
            {},
            `${label} `,
            h(sizeOf(player, zone) === sizeOf(before, zone) ? "b" : "ins", {}, sizeOf(player, zone)),
          ),
          chips.map(([place, copies]) => chipView(place, scene, handlers.object, copies)),
        );
      }),
    button("+ Card", () => handlers.addCard(player.name), {
      class: "add",
      "data-key": `add:${player.name}`,
      "aria-label": `Add a card for ${player.name}`,
    }),
  );
}
