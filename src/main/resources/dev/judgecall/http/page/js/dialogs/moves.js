/** What can be made to happen to an object, a player or a slot at the end of the ruling, and the form that asks for it. */
/** @import {Action, Position, Ruling} from "../types.js" */
/** @import {Content} from "../dom.js" */
/** @import {Form, Values} from "../forms.js" */
/** @import {Session} from "../session.js" */
import { fill, h } from "../dom.js";
import { addAction } from "../edits.js";
import { checkboxes, field, row, select, textInput } from "../forms.js";
import { Cast, placesIn } from "../scene.js";
import { ZONES } from "../words.js";

/** @typedef {[label: string, action: (values: Values) => Action, fields?: Content]} Move */

/** @type {(position: Position) => [string, string][]} */
export const playerOptions = (position) => position.players.map(({ name }) => [name, name]);

/**
 * @param {Ruling} ruling
 * @param {...string} zones
 * @returns {[string, string][]}
 */
function objectOptions(ruling, ...zones) {
  const places = [...placesIn(ruling.verdict.state).values()];
  return places.filter((place) => zones.includes(place.zone)).map(({ id }) => [id, Cast.of(ruling).label(id)]);
}

/** @param {string} label */
const amountField = (label, usual = 1) =>
  field(label, h("input", { name: "amount", type: "number", value: usual, required: true }));

/**
 * @param {string} to
 * @param {Ruling} ruling
 * @returns {Move[]}
 */
function sharedMoves(to, ruling, counter = "+1/+1") {
  return [
    [
      "Is dealt damage",
      (values) => ({
        damage: {
          to,
          amount: values.number("amount"),
          source: values.text("source") || undefined,
          combat: values.all("combat").length > 0,
        },
      }),
      [
        row(
          amountField("Damage"),
          field("From", select("source", [["", "Anything"], ...objectOptions(ruling, "battlefield")])),
        ),
        checkboxes("It is", "combat", [["yes", "Combat damage"]]),
      ],
    ],
    [
      "Gets or loses counters",
      (values) => ({ counters: { to, kind: values.text("kind"), change: values.number("amount") } }),
      row(field("Kind", textInput("kind", counter)), amountField("Change")),
    ],
  ];
}

/**
 * @param {string} object
 * @param {Ruling} ruling
 * @returns {Move[]}
 */
export function objectMoves(object, ruling) {
  const { state } = ruling.verdict;
  const place = placesIn(state).get(object);
  if (!place) return [];
  const { holder: player, zone } = place;
  const players = playerOptions(state);
  const permanents = objectOptions(ruling, "battlefield").filter(([id]) => id !== object);

  /** @type {(label: string, options: [string, string][]) => HTMLElement} */
  const other = (label, options) => field(label, select("other", options));

  /** @type {Move} */
  const move = [
    "Is put into another zone",
    (values) => ({ move: { object, to: values.text("other") } }),
    other(
      "Zone",
      [...ZONES].filter(([key]) => key !== zone),
    ),
  ];
  if (zone !== "battlefield") return [move];
  return [
    ...sharedMoves(object, ruling),
    ["Is destroyed", () => ({ destroy: object })],
    ["Is sacrificed", () => ({ sacrifice: object })],
    move,
    [
      "Gets an effect until end of turn",
      (values) => ({ effect: { object, text: values.text("text"), until: "end-of-turn" } }),
      field("It…", textInput("text", "gets +3/+3")),
    ],
    [
      "Becomes attached",
      (values) => ({ attach: { object, to: values.text("other") } }),
      other("To", [...permanents, ...players]),
    ],
    [
      "Changes controller",
      (values) => ({ control: { object, player: values.text("other") } }),
      other(
        "To",
        players.filter(([name]) => name !== player),
      ),
    ],
    ["Phases out", () => ({ phaseOut: object })],
    [
      "Attacks",
      (values) => ({ attack: { [object]: values.text("other") } }),
      other("Whom", [...players.filter(([name]) => name !== player), ...permanents]),
    ],
    ["Blocks", (values) => ({ block: { [object]: values.text("other") } }), other("Attacker", permanents)],
  ];
}

/**
 * @param {string} player
 * @param {Ruling} ruling
 * @returns {Move[]}
 */
export function playerMoves(player, ruling) {
  return [
    [
      "Gains or loses life",
      (values) => ({ life: { player, change: values.number("amount") } }),
      amountField("Change", -1),
    ],
    ...sharedMoves(player, ruling, "poison"),
    ["Draws", (values) => ({ draw: { player, count: values.number("amount") } }), amountField("Cards")],
    ["Concedes", () => ({ concede: player })],
  ];
}

/**
 * @param {number} slot counted from 0
 * @param {string} player
 * @param {Ruling} ruling
 * @returns {Move[]}
 */
export function slotMoves(slot, player, ruling) {
  const unit = new Map(Object.entries(ruling.verdict.state.slots?.[slot] ?? {})).get(player);
  if (unit) {
    return [
      [
        `${unit.id} is damaged`,
        (values) => ({ damage: { to: unit.id, amount: values.number("amount") } }),
        amountField("By"),
      ],
      [
        `${unit.id} is boosted`,
        (values) => ({ boost: { to: unit.id, amount: values.number("amount") } }),
        amountField("By"),
      ],
    ];
  }
  return [
    [
      `${player} plays a unit`,
      (values) => ({ play: { player, slot: slot + 1, id: values.text("id"), power: values.number("amount") } }),
      row(field("Name", h("input", { name: "id", required: true })), amountField("Power", 3)),
    ],
  ];
}

/**
 * Returns nothing while the game cannot go on.
 * @param {Move[]} moves
 * @param {Ruling} ruling
 * @param {Session} session
 * @returns {(Form & {tab: string}) | undefined}
 */
export function playForm(moves, ruling, session) {
  if (moves.length === 0 || ruling.verdict.status !== "settled") return undefined;
  const choice = select(
    "move",
    moves.map(([label], i) => [String(i), label]),
  );
  const details = h("div", { class: "details" }, moves[0][2]);
  choice.addEventListener("change", () => fill(details, moves[choice.selectedIndex][2]));
  return {
    tab: "What happens next",
    content: [field("After the last step", choice), details],
    submit: "Make it happen",
    save: (values) => session.edit("onward", (position) => addAction(position, moves[choice.selectedIndex][1](values))),
  };
}
