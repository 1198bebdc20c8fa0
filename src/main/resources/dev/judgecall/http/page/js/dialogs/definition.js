/** The fields in which someone describes a card of their own. */
/** @import {Printed} from "../types.js" */
/** @import {Values} from "../forms.js" */
import { button, h } from "../dom.js";
import { field, row, textInput } from "../forms.js";

const KEYS = /** @type {const} */ (["type", "cost", "power", "toughness", "loyalty", "text"]);

/** @type {[string, Printed][]} */
const STARTERS = [
  ["Creature", { type: "Creature", power: 2, toughness: 2 }],
  ["Legend", { type: "Legendary Creature", power: 3, toughness: 3 }],
  ["Aura", { type: "Enchantment — Aura", text: "Enchant creature\nEnchanted creature gets +1/+1." }],
  ["Equipment", { type: "Artifact — Equipment", text: "Equipped creature gets +1/+1.\nEquip {1}" }],
  ["Enchantment", { type: "Enchantment", text: "Creatures you control get +1/+1." }],
  ["Planeswalker", { type: "Legendary Planeswalker", loyalty: 3 }],
  ["Instant", { type: "Instant", text: "This spell deals 3 damage to any target." }],
];

/** @param {Printed} [printed] without it, the fields are empty, and kinds of card to start from are offered */
export function definitionFields(printed) {
  const inputs = {
    type: textInput("type", "", "Creature — Elf"),
    cost: textInput("cost", "", "{1}{G}"),
    power: textInput("power"),
    toughness: textInput("toughness"),
    loyalty: textInput("loyalty"),
    text: h("textarea", { name: "text", rows: 3, placeholder: "As a card would say it, one ability to a line" }),
  };
  /** @param {Printed} values */
  const show = (values) => KEYS.forEach((key) => (inputs[key].value = String(values[key] ?? "")));
  show(printed ?? {});
  return [
    !printed &&
      h(
        "div",
        { class: "starters" },
        STARTERS.map(([kind, values]) => button(kind, () => show(values))),
      ),
    row(field("Type line", inputs.type), field("Mana cost", inputs.cost)),
    row(field("Power", inputs.power), field("Toughness", inputs.toughness), field("Loyalty", inputs.loyalty)),
    field("Rules text", inputs.text),
  ];
}

/**
 * @param {Values} values
 * @returns {Printed}
 */
export function definitionIn(values) {
  return Object.fromEntries(KEYS.map((key) => [key, values.text(key) || undefined]));
}
