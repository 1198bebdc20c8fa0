/** One step of a ruling, indexed for drawing: what is where, what it is called, and what the step changed. */
/** @import {GameEvent, Player, Position, Printed, Ruling, Stacked, Thing, Zone} from "./types.js" */
import { ZONES } from "./words.js";

/** This many alike are drawn as one pile. */
export const PILE = 3;

/** @typedef {{id: string, thing: Thing, zone: Zone | "stack", holder: string}} Placed */

/**
 * Returns the cards of a zone that are known.
 * @param {Player} player
 * @param {Zone} zone
 */
export function known(player, zone) {
  const things = player[zone];
  return Array.isArray(things) ? things.filter((thing) => !thing.unknown) : [];
}

/**
 * @param {Player} player
 * @param {Zone} zone
 */
export function sizeOf(player, zone) {
  const things = player[zone] ?? 0;
  return Array.isArray(things) ? things.reduce((sum, thing) => sum + (thing.unknown ?? thing.count ?? 1), 0) : things;
}

/** @param {Position} state */
export function placesIn(state) {
  /** @type {Placed[]} */
  const placed = state.players.flatMap((player) =>
    [...ZONES.keys()].flatMap((zone) =>
      known(player, zone).map((thing) => ({
        id: thing.id ?? "",
        thing,
        zone,
        holder: (zone === "battlefield" && thing.current?.controller) || player.name,
      })),
    ),
  );
  for (const spell of state.stack ?? []) {
    if (spell.id) placed.push({ id: spell.id, thing: spell, zone: "stack", holder: spell.controller ?? "" });
  }
  return new Map(placed.map((place) => [place.id, place]));
}

/** The names and printed values of everything that appears anywhere in a ruling. */
export class Cast {
  /** @type {WeakMap<Ruling, Cast>} */
  static #made = new WeakMap();

  /** @param {Ruling} ruling */
  static of(ruling) {
    const cast = Cast.#made.get(ruling) ?? new Cast(ruling);
    Cast.#made.set(ruling, cast);
    return cast;
  }

  /** @param {Ruling} ruling */
  constructor(ruling) {
    this.cards = new Map(Object.entries(ruling.cards ?? {}));
    this.pictures = new Map(Object.entries(ruling.pictures ?? {}));
    /** @type {Map<string, string>} */
    this.names = new Map();
    /** @type {Map<string, number>} about the most cards that each player ever shows, so that seats keep their size */
    this.breadth = new Map();
    for (const { state } of ruling.steps) {
      const places = [...placesIn(state).values()];
      for (const { id, thing } of places) this.names.set(id, this.printed(thing).name ?? id);
      for (const { name } of state.players) {
        const copies = new Map();
        for (const { thing, zone, holder } of places) {
          if (zone === "battlefield" && holder === name) copies.set(thing.card, (copies.get(thing.card) ?? 0) + 1);
        }
        const shown = [...copies.values()].reduce((sum, count) => sum + (count < PILE ? count : 1), 0);
        this.breadth.set(name, Math.max(shown, this.breadth.get(name) ?? 0));
      }
    }
    const longestFirst = [...new Set(this.names.values())].filter(Boolean).sort((a, b) => b.length - a.length);
    const escaped = longestFirst.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
    this.anyName = new RegExp(`(?<![\\p{L}\\d{])(${escaped.join("|") || "(?!)"})(?![\\p{L}\\d])`, "u");
    const seen = new Set();
    this.shared = new Set([...this.names.values()].filter((name) => seen.size === seen.add(name).size));
  }

  /**
   * @param {Thing} thing
   * @returns {Printed}
   */
  printed(thing) {
    const card = this.cards.get(thing.card ?? "");
    return { name: thing.card, ...(thing.face === "back" ? card?.back : card), ...thing };
  }

  /**
   * Returns what to call an object or a player; the id is added only where two objects have one name.
   * @param {string} reference
   */
  label(reference) {
    const name = this.names.get(reference);
    if (name !== undefined) return this.shared.has(name) ? `${name} (${reference})` : name;
    const [, source = "", ability] = /^(.*)#(\d+)$/.exec(reference) ?? [];
    return this.names.has(source) ? `${this.names.get(source)}, ability ${ability}` : reference;
  }
}

export class Scene {
  /**
   * @param {Ruling} ruling
   * @param {number} index
   */
  constructor(ruling, index) {
    const step = ruling.steps[index];
    this.cast = Cast.of(ruling);
    this.state = step.state;
    this.abilities = new Map(Object.entries(step.abilities ?? {}));
    this.before = ruling.steps[Math.max(0, index - 1)].state;
    this.places = placesIn(this.state);
    this.earlier = placesIn(this.before);
    this.unread = new Set(ruling.verdict.unread.map((each) => each.object));
    this.winners = index === ruling.steps.length - 1 ? ruling.verdict.winners : [];

    // Nobody has priority in the middle of a check (117.5), or once the game is over.
    const following = ruling.steps[index + 1];
    this.settled = following ? following.action !== undefined : ruling.verdict.status === "settled";

    /** @type {Map<string, GameEvent>} the event that best explains each subject's change */
    this.reasons = new Map();
    for (const event of ruling.verdict.events.slice(step.from, step.to)) {
      const known = this.reasons.get(event.subject);
      if (!["trigger", "stack", "pass", "priority"].includes(event.type) && (!known || (event.pass && !known.pass))) {
        this.reasons.set(event.subject, event);
      }
    }
  }

  /** @param {Stacked} entry */
  nameOf(entry) {
    return this.cast.label(entry.id ?? entry.source ?? "");
  }
}
