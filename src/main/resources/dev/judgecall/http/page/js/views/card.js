/** Draws one object: as a card on the battlefield, or as a chip in another zone. */
/** @import {Thing} from "../types.js" */
/** @import {Placed, Scene} from "../scene.js" */
import { button, classes, h } from "../dom.js";
import { pictureOf } from "../pictures.js";
import { ZONES, counted } from "../words.js";
import { abilitiesView, withSymbols } from "./text.js";

/** Counters that a card shows where a creature has its power and toughness. */
const CORNER_COUNTERS = ["loyalty", "defense"];

/** @param {Thing} thing */
function colorOf(thing) {
  const colors = thing.current?.colors ?? [];
  return `color-${colors.length > 1 ? "gold" : (colors[0] ?? (isLand(thing) ? "land" : "none"))}`;
}

/** @type {(thing: Thing) => boolean} */
export const isLand = (thing) =>
  /\bLand\b/.test(thing.current?.type ?? "") && !/\bCreature\b/.test(thing.current?.type ?? "");

/** @param {Thing} thing */
function corner(thing) {
  const size = typeof thing.current?.power === "number" ? [`${thing.current.power}/${thing.current.toughness}`] : [];
  const counters = CORNER_COUNTERS.filter((kind) => thing.counters?.[kind] !== undefined);
  return [...size, ...counters.map((kind) => `${thing.counters?.[kind]} ${kind}`)].join(" · ");
}

/**
 * Shows a value, after the one that it replaced if it has just changed.
 * @param {string | number} now
 * @param {string | number | undefined} before
 */
export function changing(now, before) {
  return before === undefined || before === "" || before === now
    ? [now]
    : [h("del", {}, before), " ", h("ins", {}, now)];
}

/**
 * Leaves out the lines of keywords, since a card shows its current ones.
 * @param {string} [text]
 */
function sentences(text = "") {
  return text
    .replace(/\(.*?\)/g, "")
    .split("\n")
    .filter((line) => line.includes("."))
    .join(" ");
}

/** @param {Placed} place */
function commanderMark({ thing, zone }) {
  return (
    thing.commander &&
    zone !== "command" &&
    h("span", { class: "tag commander", title: "A commander outside the command zone" }, "♛ Commander")
  );
}

/**
 * @param {Thing} thing
 * @param {Scene} scene
 * @returns {[text: string, kind?: string][]}
 */
function marks(thing, { cast }) {
  /** @type {[string | 0 | false | undefined, string?][]} */
  const all = [
    [thing.damage && `${thing.damage} damage`, "damage"],
    [thing.deathtouched && "deathtouch damage", "damage"],
    ...Object.entries(thing.counters ?? {})
      .filter(([kind]) => !CORNER_COUNTERS.includes(kind))
      .map(([kind, count]) => /** @type {[string, string]} */ ([`${count} × ${kind}`, "counter"])),
    [thing.regenerationShields && counted(thing.regenerationShields, "regeneration")],
    [thing.attachedTo && `on ${cast.label(thing.attachedTo)}`],
    [thing.attacking && `attacks ${cast.label(thing.attacking)}`, "combat"],
    [thing.blocking?.length && `blocks ${thing.blocking.map((id) => cast.label(id)).join(", ")}`, "combat"],
    [thing.protector && `${thing.protector} protects`],
    [thing.sector && `${thing.sector} sector`],
    [thing.owner && thing.owner !== thing.current?.controller && `${thing.owner} owns`],
    [thing.tapped && "tapped"],
    [thing.phasedOut && "phased out"],
    [thing.faceDown && "face down"],
    [thing.summoningSick && typeof thing.current?.power === "number" && "summoning sick"],
    [thing.token && "token"],
  ];
  return all.flatMap(([text, kind]) => (text ? [[text, kind]] : []));
}

/**
 * Returns all that a card shows, so that two can be compared.
 * @param {Thing} thing
 * @param {Scene} scene
 */
export function looks(thing, scene) {
  return JSON.stringify([
    scene.cast.printed(thing).name,
    thing.current,
    thing.commander,
    corner(thing),
    marks(thing, scene),
  ]);
}

/**
 * @param {Placed} place as it was before the step, if it has just left the battlefield
 * @param {Scene} scene
 * @param {(id: string) => void} open
 * @param {number} copies how many alike it stands for
 */
export function cardView(place, scene, open, copies) {
  const { id, thing } = place;
  const printed = scene.cast.printed(thing);
  const now = scene.places.get(id);
  const earlier = scene.earlier.get(id);
  const left = now?.zone !== "battlefield";
  const before = earlier?.zone === "battlefield" ? earlier.thing : undefined;
  const oldMarks = new Set(marks(before ?? thing, scene).map(([text]) => text));
  const reason = scene.reasons.get(id);
  const changed = left || !before || reason !== undefined || looks(before, scene) !== looks(thing, scene);
  const abilities = thing.faceDown ? undefined : scene.abilities.get(id);
  const keywords = (thing.current?.keywords ?? []).filter((keyword) => keyword !== "enchant");
  return button(
    [
      reason && h("span", { class: "rule" }, reason.rule),
      copies > 1 && h("span", { class: "copies" }, `×${copies}`),
      h(
        "span",
        { class: "name" },
        printed.name ?? id,
        copies === 1 && scene.cast.shared.has(printed.name ?? "") && h("small", {}, ` ${id}`),
      ),
      pictureOf(thing, scene.cast),
      h("span", { class: "type" }, thing.current?.type ?? printed.type),
      !abilities && keywords.length > 0 && h("span", { class: "keywords" }, keywords.join(", ")),
      abilities
        ? h("span", { class: "text abilities" }, abilitiesView(abilities.printed, abilities.current))
        : !thing.faceDown && h("span", { class: "text" }, withSymbols(sentences(printed.text))),
      h(
        "span",
        { class: "tags" },
        commanderMark(place),
        scene.unread.has(id) && h("span", { class: "tag unread" }, "⚠ unread text"),
        marks(thing, scene).map(([text, kind]) =>
          h("span", { class: classes("tag", kind, !oldMarks.has(text) && "fresh") }, text),
        ),
      ),
      corner(thing) && h("span", { class: "corner" }, changing(corner(thing), before && corner(before))),
      left &&
        h("span", { class: "fate" }, !now ? "Gone" : now.zone === "stack" ? "→ Stack" : `→ ${ZONES.get(now.zone)}`),
    ],
    () => open(id),
    {
      class: classes(
        "card",
        colorOf(thing),
        thing.tapped && "tapped",
        thing.phasedOut && "phased",
        left && "left",
        changed && "changed",
      ),
      "data-key": `${left ? "left" : "object"}:${id}`,
      title: printed.text,
    },
  );
}

/**
 * @param {Placed} place
 * @param {Scene} scene
 * @param {(id: string) => void} open
 * @param {number} copies
 */
export function chipView(place, scene, open, copies) {
  const { id, thing, zone } = place;
  const printed = scene.cast.printed(thing);
  return button(
    [
      copies > 1 ? `${copies} × ${printed.name}` : scene.cast.label(id),
      commanderMark(place),
      zone === "command" && !!thing.commanderCasts && h("span", { class: "tag" }, `tax ${2 * thing.commanderCasts}`),
      thing.token && h("span", { class: "tag" }, "token"),
      thing.faceDown && h("span", { class: "tag" }, "face down"),
      scene.unread.has(id) && h("span", { class: "tag unread" }, "⚠ unread text"),
    ],
    () => open(id),
    {
      class: classes("chip", colorOf(thing), scene.earlier.get(id)?.zone !== zone && "changed"),
      "data-key": `object:${id}`,
      title: printed.text,
    },
  );
}
