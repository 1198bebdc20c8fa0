/** Offers the legal plays of one object, each with just the fields in which its variants differ. */
/** @import {Action, Play, Ruling} from "../types.js" */
/** @import {Way} from "../plays.js" */
/** @import {Placed} from "../scene.js" */
/** @import {Session} from "../session.js" */
import { same } from "../answers.js";
import { button, fill, h, keepingFocus } from "../dom.js";
import { field, radios, select } from "../forms.js";
import { mendsFor, objection, wayKey, waysOf } from "../plays.js";
import { Cast, placesIn } from "../scene.js";
import { sentence, withSymbols } from "../views/text.js";
import { listed, modesIn, spoken } from "../words.js";
import { ruleView } from "./rule.js";

/** The referee lists no more choices of targets than these for one play. */
const LISTED = 200;

const VERBS = new Map([
  ["playLand", "Play it"],
  ["turnFaceUp", "Turn it face up"],
]);

/**
 * @typedef {object} Offer
 * @property {Placed} place
 * @property {string[]} activated the texts of its activated abilities
 * @property {Ruling} ruling
 * @property {Session} session
 * @property {(work: Promise<unknown>, again?: boolean) => void} finish closes the dialog when the work is done
 */

/** @param {Offer} offer */
export async function waysView(offer) {
  const { place, activated, ruling } = offer;
  const ways = await waysOf(ruling.document, ruling.verdict.state, place);
  const own = { player: place.holder, object: place.id };
  const land = /\bLand\b/.test(place.thing.current?.type ?? Cast.of(ruling).printed(place.thing).type ?? "");
  /** @type {[string, Play][]} what a player would look for */
  const expected =
    place.zone === "battlefield"
      ? activated.map((_, i) => ["activate", { ...own, ability: i + 1 }])
      : place.zone === "hand" || (place.zone === "command" && place.thing.commander)
        ? [[land ? "playLand" : "cast", own]]
        : [];
  const barred = expected.filter(([kind, play]) => !ways.has(wayKey(kind, play)));
  const mends = barred.length > 0 ? await mendsFor(place, ruling) : [];
  const refusals = barred.map(async ([kind, play]) => {
    const refused = await objection(kind, play, ruling);
    return h(
      "div",
      { class: "way barred" },
      kind === "activate" && h("p", { class: "text" }, withSymbols(abilityOf(play, offer))),
      h(
        "p",
        {},
        h("strong", {}, `${play.player} can’t ${kind === "playLand" ? "play" : kind} it now. `),
        refused && [...sentence(refused.text, Cast.of(ruling)), " ", ruleView(refused.rule)],
      ),
      h(
        "div",
        { class: "buttons" },
        mends
          .filter((mend) => mend.ways.has(wayKey(kind, play)))
          .map(({ label, change }) => button(label, () => offer.finish(offer.session.edit("end", change), true))),
      ),
    );
  });
  return [...[...ways].map(([key, way]) => wayForm(key, way, offer)), ...(await Promise.all(refusals))];
}

/** @type {(play: Play, offer: Offer) => string} */
const abilityOf = ({ ability = 1 }, { activated }) => activated[ability - 1] ?? `Ability ${ability}`;

/**
 * @template T
 * @param {T[]} values
 */
const distinct = (values) => [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];

/**
 * @param {string} key
 * @param {Way} way
 * @param {Offer} offer
 */
function wayForm(key, way, offer) {
  const { kind, plays, passes } = way;
  const { ruling, session, finish } = offer;
  const ability = kind === "activate" ? abilityOf(plays[0], offer) : "";
  const fields = h("div", { class: "details" });
  const form = h("form", { class: "way", "data-way": key });
  let play = plays[0];
  const draw = () => {
    const narrowed = narrow(way, new FormData(form), ability, offer);
    play = narrowed.play;
    keepingFocus(() => fill(fields, narrowed.fields));
  };
  form.addEventListener("change", ({ target }) => {
    // Drawing anew as the focus leaves a number would take the tap from under the finger.
    if (!(target instanceof HTMLInputElement && target.type === "number")) draw();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    draw();
    /** @type {Action[]} */
    const actions = [...passes, { [kind]: play }, ...(event.submitter?.dataset.resolve ? [{ resolve: "all" }] : [])];
    finish(session.edit("end", (position) => (position.actions ??= []).push(...actions), { legal: true }));
  });
  draw();

  const verb = VERBS.get(kind) ?? spoken(plays[0].do ?? kind);
  const makesMana = /^(?![+−-]?\d+:)[^:]*: Add\b/.test(ability) && !plays[0].targets;
  const stacks = kind === "cast" || (kind === "activate" && !makesMana);
  const resolve = ruling.verdict.state.stack?.length ? "resolve all" : "resolve";
  const first = listed(passes.map(({ pass }) => String(pass)));
  return fill(
    form,
    ability && h("p", { class: "text" }, withSymbols(ability)),
    fields,
    h(
      "div",
      { class: "buttons" },
      stacks && h("button", { class: "primary", "data-resolve": "all" }, `${verb} and ${resolve}`),
      h("button", { class: !stacks && "primary" }, verb),
      first && h("small", { class: "faint" }, `${first} ${passes.length > 1 ? "pass" : "passes"} first`),
    ),
  );
}

/**
 * Narrows the plays down, key by key, by what the form holds. A division is left for the referee to ask.
 * @param {Way} way
 * @param {FormData} held
 * @param {string} ability
 * @param {Offer} offer
 */
function narrow({ plays }, held, ability, { place, ruling }) {
  const cast = Cast.of(ruling);
  const printed = cast.printed(place.thing);
  let left = plays;
  /** @type {HTMLElement[]} */
  const fields = [];
  /** @type {(legend: string, key: "face" | "with" | "modes", words: (play: Play) => string) => void} */
  const choose = (legend, key, words) => {
    const options = new Map(left.map((play) => [JSON.stringify(play[key] ?? null), words(play)]));
    const [chosen] = options.has(String(held.get(key) ?? "")) ? [String(held.get(key))] : options.keys();
    if (options.size > 1)
      fields.push(
        radios(
          legend,
          key,
          [...options].map(([value, text]) => [value, withSymbols(text)]),
          chosen,
        ),
      );
    left = left.filter((play) => JSON.stringify(play[key] ?? null) === chosen);
  };
  choose(
    "As",
    "face",
    (play) => play.face ?? (String(play.with).includes("fuse") ? "Both halves" : (printed.name ?? "")),
  );
  choose("Paying", "with", (play) => spoken([play.with ?? []].flat().join(", ")) || "The usual cost");
  const modes = modesIn(
    ability || (left[0].face && left[0].face === printed.back?.name ? printed.back.text : printed.text),
  );
  choose("Modes", "modes", (play) => (play.modes ?? []).map((n) => modes[n - 1] ?? `Mode ${n}`).join(" + "));

  const hasX = left.some((play) => play.x);
  const x = hasX ? Number(held.get("x") ?? 1) : undefined;
  if (hasX) fields.push(field("X", h("input", { name: "x", type: "number", min: 0, value: x, required: true })));

  const places = placesIn(ruling.verdict.state);
  /** @param {string} id */
  const label = (id) => {
    const { holder, zone } = places.get(id) ?? {};
    return holder ? `${holder}’s ${cast.label(id)}${zone === "graveyard" ? " in the graveyard" : ""}` : cast.label(id);
  };
  const aimed = aim(distinct(left.map((play) => play.targets ?? [])), held, label);
  return { play: { ...left[0], x, targets: aimed.targets, divide: undefined }, fields: [...fields, ...aimed.fields] };
}

/**
 * Gives a field to each target. The referee has the last word on how they go together.
 * @param {string[][]} lists the legal ones
 * @param {FormData} held
 * @param {(id: string) => string} label
 */
function aim(lists, held, label) {
  if (lists.length === 1) {
    const [targets] = lists;
    return { targets, fields: targets.length > 0 ? [h("p", {}, `Targeting ${listed(targets.map(label))}`)] : [] };
  }
  const sizes = lists.map((list) => list.length);
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const everyone = distinct(lists.flat());
  /** @type {string[]} */
  const targets = [];
  const fields = [];
  for (let i = 0; i < (lists.length >= LISTED && least < most ? everyone.length : most); i++) {
    const name = `target-${i}`;
    const ids = i < least && lists.length < LISTED ? distinct(lists.map((list) => list[i])) : everyone;
    const chosen = ids.find((id) => same(id, held.get(name))) ?? (i < least ? undefined : "");
    /** @type {[string, string][]} */
    const options = ids.map((id) => [id, label(id)]);
    if (most === 1) {
      fields.push(radios("Target", name, least === 0 ? [...options, ["", "None"]] : options, chosen));
    } else {
      const menu = select(name, [["", i < least ? "Choose…" : "None"], ...options], chosen);
      menu.required = i < least;
      menu.dataset.key = name;
      fields.push(field(`Target ${i + 1}`, menu));
    }
    if (chosen) targets.push(chosen);
    else if (i >= least) break;
  }
  return { targets, fields };
}
