/** Puts answers into words. */
/** @import {Choice, Ruling} from "../types.js" */
import { Cast, placesIn } from "../scene.js";
import { COLORS, modesIn, spoken } from "../words.js";

const PLAIN = new Map([
  ["commander command", "Command zone"],
  ["commander stay", "Let it go there"],
  ["may true", "Yes"],
  ["may false", "No"],
  ["copy none", "Nothing"],
  ["mutate over", "On top"],
  ["mutate under", "Underneath"],
]);

/** The questions whose answer is an order of all their options, and what its two ends mean. */
export const ORDERS = new Map([
  ["order", ["resolves last", "resolves first"]],
  ["timestamps", ["earliest", "latest"]],
  ["arrange", ["uppermost", "lowest"]],
]);

/**
 * Joins neighbours that are the same.
 * @param {string[]} items
 * @returns {string[][]}
 */
export function runsOf(items) {
  /** @type {string[][]} */
  const runs = [];
  for (const item of items) {
    if (runs.at(-1)?.[0] === item) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

/**
 * @param {{ask: string, about?: string, text?: string, options?: unknown[]}} question
 * @param {Ruling} ruling
 */
export function wordingOf({ ask, about = "", text = "", options = [] }, ruling) {
  const cast = Cast.of(ruling);
  const { zone, thing } = placesIn(ruling.verdict.state).get(about) ?? {};
  const costs = /"(.*)"/.exec(text)?.[1].split(/,? or |, /) ?? [];
  const resting = ask === "commander" && (zone === "graveyard" || zone === "exile");

  /** @param {string | number | boolean} option */
  const label = (option) => {
    const word = String(option);
    if (resting && word === "stay" && thing?.justArrived) return `Stay in ${zone}`;
    if (ask === "modes") return modesIn(cast.printed(thing ?? {}).text)[Number(word) - 1] ?? `Mode ${word}`;
    if (ask === "cost" && Number(word))
      return (costs.length === options.length && costs[Number(word) - 1]) || `Option ${word}`;
    if (ask === "with") return spoken(word);
    if (ask === "color" || ask === "pay") return word.replace(/\b[WUBRGC]+\b(?!})/g, symbols) + colorName(word);
    return PLAIN.get(`${ask} ${word}`) ?? cast.label(word);
  };
  /** @param {string[]} run */
  const counted = (run) => label(run[0]) + (run.length > 1 ? ` ×${run.length}` : "");

  /** @param {Choice["pick"]} pick */
  const words = (pick) => {
    if (pick === null) return "None";
    if (typeof pick !== "object") return label(pick);
    const parts = Array.isArray(pick)
      ? runsOf(pick).map(counted)
      : Object.entries(pick).map(([to, amount]) => `${amount} ${ask === "pay" ? "×" : "to"} ${label(to)}`);
    return parts.join(ORDERS.has(ask) ? ", then " : ", ") || "None";
  };
  return { label, counted, words };
}

/** @param {string} letters */
const symbols = (letters) => [...letters].map((letter) => `{${letter}}`).join("");

/** @param {string} word */
const colorName = (word) => (COLORS.has(word) ? ` ${COLORS.get(word)}` : "");
