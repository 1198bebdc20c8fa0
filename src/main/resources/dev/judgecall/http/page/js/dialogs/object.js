/** Shows one object, and changes it in the starting position or makes something happen to it. */
/** @import {Flag, Position, Ruling, Zone} from "../types.js" */
/** @import {Entry} from "../edits.js" */
/** @import {Form} from "../forms.js" */
/** @import {Session} from "../session.js" */
import { h } from "../dom.js";
import { entriesOf, forget, pinIds, playerIn, put } from "../edits.js";
import { checkboxes, countersField, field, numberInput, openTabs, row, select } from "../forms.js";
import { Cast, Scene, placesIn } from "../scene.js";

import { ZONES } from "../words.js";
import { definitionFields, definitionIn } from "./definition.js";
import { objectMoves, playerOptions, playForm } from "./moves.js";
import { faceView, nowPanel } from "./now.js";

/** @type {Map<Flag, string>} */
const FLAGS = new Map([
  ["commander", "Commander"],
  ["token", "Token"],
  ["tapped", "Tapped"],
  ["faceDown", "Face down"],
  ["phasedOut", "Phased out"],
  ["summoningSick", "Summoning sick"],
  ["deathtouched", "Dealt deathtouch damage"],
]);

/** What an object loses when it is put anywhere but on the battlefield. */
const OF_PERMANENTS = [
  "damage",
  "attachedTo",
  "tapped",
  "phasedOut",
  "summoningSick",
  "deathtouched",
  "attacking",
  "blocking",
  "blocked",
  "regenerationShields",
];

/**
 * @param {Ruling} ruling
 * @param {string} [host]
 */
export function hostField(ruling, host) {
  const permanents = [...placesIn(ruling.steps[0].state).values()].filter((place) => place.zone === "battlefield");
  /** @type {[string, string][]} */
  const hosts = permanents.map(({ id }) => [id, Cast.of(ruling).label(id)]);
  return field(
    "Attached to",
    select("attachedTo", [["", "Nothing"], ...hosts, ...playerOptions(ruling.document)], host),
  );
}

/**
 * @param {string} id
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function openObject(id, ruling, session) {
  const scene = new Scene(ruling, session.step);
  const thing = (scene.places.get(id) ?? scene.earlier.get(id))?.thing ?? {};
  const face = h("div", {}, faceView(thing, scene.cast));
  const reopen = () => session.ruling && openObject(id, session.ruling, session);
  const entry = entriesOf(ruling.document, ruling).find((each) => each.ids.includes(id));
  const play = playForm(objectMoves(id, ruling), ruling, session);
  const forms = [
    { tab: "Now", view: (/** @type {HTMLDialogElement} */ dialog) => nowPanel(id, session, dialog, face, reopen) },
    entry && setUpForm(id, entry, ruling, session),
    entry && cardForm(entry, ruling, session),
    play,
  ].filter((form) => !!form);
  openTabs(scene.cast.label(id), face, forms, 0);
}

/**
 * @param {string} id
 * @param {Entry} entry
 * @param {Ruling} ruling
 * @param {Session} session
 * @returns {Form & {tab: string}}
 */
function setUpForm(id, { thing, zone, holder, ids }, ruling, session) {
  /** @param {(entry: Entry, position: Position) => void} change */
  const edit = (change) =>
    session.edit("start", (position, now) => {
      const entry = pinIds(entriesOf(position, now)).find((each) => each.ids.includes(id));
      if (entry) change(entry, position);
    });
  const start = placesIn(ruling.named ?? ruling.document).get(id)?.thing ?? thing;
  const { loyalty, defense } = Cast.of(ruling).printed(start);
  const players = playerOptions(ruling.document);
  return {
    tab: "At the start",
    content: [
      ids.length > 1 && h("p", {}, `These values hold for all ${ids.length} of them.`),
      zone !== "stack" &&
        row(
          field("Where", select("zone", ZONES, zone)),
          field("Whose side", select("holder", players, holder)),
          field("Owner", select("owner", [["", "The same"], ...players], thing.owner && start.owner)),
        ),
      zone !== "stack" &&
        row(
          field("Damage", numberInput("damage", thing.damage, 0)),
          hostField(ruling, start.attachedTo),
          field("Timestamp", numberInput("timestamp", thing.timestamp, 0)),
        ),
      countersField(
        thing.counters,
        loyalty !== undefined ? ["loyalty"] : defense !== undefined ? ["defense"] : ["+1/+1", "-1/-1"],
      ),
      checkboxes(
        "It is",
        "flags",
        FLAGS,
        [...FLAGS.keys()].filter((flag) => thing[flag]),
      ),
    ],
    submit: "Save",
    save: (values) =>
      edit((entry, position) => {
        const changed = entry.thing;
        for (const flag of FLAGS.keys()) changed[flag] = values.all("flags").includes(flag) || undefined;
        changed.counters = values.counters();
        if (
          changed.commander &&
          !position.variants?.some((variant) => variant === "commander" || variant === "brawl")
        ) {
          position.variants = [...(position.variants ?? []), "commander"];
        }
        if (zone === "stack") return;
        const target = /** @type {Zone} */ (values.text("zone"));
        changed.damage = values.number("damage");
        changed.timestamp = values.number("timestamp");
        changed.attachedTo = values.text("attachedTo") || undefined;
        changed.owner = values.text("owner") || undefined;
        if (target !== "battlefield") OF_PERMANENTS.forEach((key) => Reflect.deleteProperty(changed, key));
        if (target !== zone || values.text("holder") !== holder) {
          entry.list.splice(entry.list.indexOf(changed), 1);
          put(playerIn(position, values.text("holder")), target, changed);
        }
      }),
    remove: {
      label: "Remove",
      run: () =>
        edit((entry, position) => {
          entry.list.splice(entry.list.indexOf(entry.thing), 1);
          forget(position, [...entry.ids, entry.thing.id ?? id]);
        }),
    },
  };
}

/**
 * Changes a card that the document defines itself.
 * @param {Entry} entry
 * @param {Ruling} ruling
 * @param {Session} session
 * @returns {(Form & {tab: string}) | undefined}
 */
function cardForm({ thing: { card = "" } }, ruling, session) {
  const printed = new Map(Object.entries(ruling.document.cards ?? {})).get(card);
  return (
    printed && {
      tab: "The card",
      content: definitionFields(printed),
      submit: "Save",
      save: (values) =>
        session.edit(
          "start",
          (position) => (position.cards = { ...position.cards, [card]: { ...printed, ...definitionIn(values) } }),
        ),
    }
  );
}
