/** Draws the pieces of running text: mana symbols, names and abilities. */
/** @import {Cast} from "../scene.js" */
import { classes, h } from "../dom.js";
import { COLORS } from "../words.js";

const SIGNS = new Map([
  ["T", ["↷", "tap"]],
  ["Q", ["↶", "untap"]],
  ["C", ["◇", "colorless"]],
]);

/** @param {string | undefined} text */
export function withSymbols(text) {
  return String(text ?? "")
    .split(/((?:\{[A-Z0-9/]{1,7}\})+)/)
    .map((part, i) => (i % 2 === 0 ? part : h("span", { class: "pips" }, part.slice(1, -1).split("}{").map(pip))));
}

/** @param {string} symbol */
function pip(symbol) {
  const [sign, name] = SIGNS.get(symbol) ?? [symbol, COLORS.get(symbol) ?? symbol];
  const colors = symbol.split("/").filter((letter) => COLORS.has(letter));
  const tint = colors.length > 1 ? "gold" : (colors[0] ?? "none");
  return h("span", { class: classes("pip", `color-${tint}`), role: "img", "aria-label": name }, sign);
}

/**
 * Sets the names in one of the referee's sentences in bold, and drops the ids that tell nothing apart.
 * @param {string} text
 * @param {Cast} cast
 */
export function sentence(text, cast) {
  const parts = text.split(/ \(([^()]+)\)/);
  return parts.flatMap((part, i) => {
    if (i % 2 === 1) return [];
    const id = parts[i + 1];
    const name = cast.names.get(id);
    if (name && part.endsWith(name)) return [...named(part.slice(0, -name.length), cast), h("b", {}, cast.label(id))];
    return named(id === undefined ? part : `${part} (${id})`, cast);
  });
}

/** @type {(text: string, cast: Cast) => (string | HTMLElement)[]} */
const named = (text, cast) =>
  text.split(cast.anyName).flatMap((part, i) => (i % 2 === 0 ? withSymbols(part) : [h("b", {}, part)]));

/**
 * Returns an element for each ability: those that are lost are struck out, and those that are gained come last.
 * @param {string[]} printed
 * @param {string[]} current
 */
export function abilitiesView(printed, current) {
  const gained = [...current];
  const own = printed.map((text) => {
    const kept = gained.includes(text) && gained.splice(gained.indexOf(text), 1);
    return kept ? h("span", {}, withSymbols(text)) : h("s", {}, unseen("Lost: "), withSymbols(text));
  });
  return [...own, ...gained.map((text) => h("em", {}, unseen("Gained: "), withSymbols(text)))];
}

/** @param {string} words what a screen reader says in place of a style */
const unseen = (words) => h("span", { class: "unseen" }, words);
