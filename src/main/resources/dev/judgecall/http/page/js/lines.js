/** Reads cards as people type them, or paste them from a deck list. */
/** @import {Printed} from "./types.js" */
import { findCards, findTokens } from "./api.js";
import { COLORS } from "./words.js";

/** @typedef {{name: string, printed: Printed, token?: boolean}} Match a token has no card, and stands by its values */

const HEADING =
  /^(?:\/\/\s*)?(deck|main ?(?:deck|board)?|commanders?|companion|sideboard|maybeboard|about)\s*(?:\(\d+\))?:?$/i;
const LEFT_OUT = /sideboard|maybeboard|about/i;

/** @type {(name: string) => string} */
const folded = (name) =>
  name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** @type {(name: string, typed: string) => boolean} */
export const isNamed = (name, typed) => [name, name.split(" // ")[0]].map(folded).includes(folded(typed));

/**
 * Takes "4x Forest (M21) 274 *F*" apart.
 * @param {string} line
 */
export function parseLine(line) {
  const [, count = "1", rest] = /^(?:(\d{1,3})\s?[x×]?\s+)?(.*)$/is.exec(line.trim()) ?? [];
  const name = rest.replace(/\s+(?:\([A-Za-z0-9]{2,6}\)(?:\s.*)?|\[.*\]|\*[A-Z]\*)$/, "");
  return { count: Math.max(1, Number(count)), name };
}

/**
 * Returns the lines of a list that name cards, and how many stand under a heading such as "Sideboard".
 * @param {string} text
 */
export function cardLines(text) {
  const lines = [];
  let aside = 0;
  let skipping = false;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    if (HEADING.test(line)) skipping = LEFT_OUT.test(line);
    else if (!line || /^(#|\/\/)/.test(line)) continue;
    else if (skipping || line.startsWith("SB:")) aside++;
    else lines.push(line);
  }
  return { lines, aside };
}

/**
 * Returns what a name could mean, the likeliest first.
 * @param {string} typed
 * @param {Record<string, Printed>} [own] the document's definitions
 * @returns {Promise<Match[]>}
 */
export async function matchesOf(typed, own = {}) {
  if (!folded(typed)) return [];
  const singular = typed.replace(/\btokens\b/i, "token");
  const [cards, tokens] = await Promise.all([
    findCards(singular),
    /\btoken\b|\d\/\d/i.test(singular) ? findTokens(singular) : [],
  ]);
  const defined = Object.entries(own).filter(([name]) => folded(name).includes(folded(typed)));
  const named = [
    ...defined.map(([name, printed]) => ({ name, printed })),
    ...cards.filter(({ name }) => !Object.hasOwn(own, name)),
  ];
  return [
    ...named.filter(({ name }) => isNamed(name, singular)),
    ...(tokens.length > 0 ? tokens : spelledOut(singular)).map((printed) => ({
      name: printed.name ?? "",
      printed,
      token: true,
    })),
    ...named.filter(({ name }) => !isNamed(name, singular)),
  ];
}

/**
 * Reads "3/3 green Beast token", which needs no card data.
 * @param {string} typed
 * @returns {Printed[]}
 */
function spelledOut(typed) {
  const [, power, toughness, rest, text] = /^(\d+)\/(\d+) (.*?) ?token(?: with (.+))?$/i.exec(typed) ?? [];
  if (rest === undefined) return [];
  const words = rest.toLowerCase().split(/[ ,]+/).filter(Boolean);
  /** @type {(some: string[]) => string} */
  const titled = (some) => some.map((word) => word[0].toUpperCase() + word.slice(1)).join(" ");
  const types = words.filter((word) => ["artifact", "enchantment"].includes(word));
  const plain = [...COLORS.values(), ...types, "colorless", "and", "creature"];
  const subtypes = titled(words.filter((word) => !plain.includes(word)));
  const type = titled([...types, "creature"]) + (subtypes && ` — ${subtypes}`);
  const colors = [...COLORS].filter(([, color]) => words.includes(color)).map(([letter]) => letter);
  return [{ name: `${subtypes} Token`.trim(), type, power, toughness, colors, text }];
}
