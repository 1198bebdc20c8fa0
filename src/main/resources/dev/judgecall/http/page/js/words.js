/** The format's words, as people say them. */
/** @import {Zone} from "./types.js" */

/** @type {Map<Zone, string>} */
export const ZONES = new Map([
  ["battlefield", "Battlefield"],
  ["hand", "Hand"],
  ["library", "Library"],
  ["graveyard", "Graveyard"],
  ["exile", "Exile"],
  ["command", "Command zone"],
]);

export const STEPS = new Map([
  ["untap", "Untap"],
  ["upkeep", "Upkeep"],
  ["draw", "Draw"],
  ["main1", "First main phase"],
  ["begin-combat", "Beginning of combat"],
  ["declare-attackers", "Declare attackers"],
  ["declare-blockers", "Declare blockers"],
  ["first-strike-damage", "First-strike damage"],
  ["combat-damage", "Combat damage"],
  ["end-of-combat", "End of combat"],
  ["main2", "Second main phase"],
  ["end", "End step"],
  ["cleanup", "Cleanup"],
]);

/** @type {(count: number, noun: string, plural?: string) => string} */
export const counted = (count, noun, plural = `${noun}s`) => `${count} ${count === 1 ? noun : plural}`;

/** @type {(items: string[]) => string} */
export const listed = (items) => new Intl.ListFormat("en-GB").format(items);

/** @type {(key: string) => string} "end-of-combat" and "playLand" become "End of combat" and "Play land" */
export const spoken = (key) =>
  key
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
    .replaceAll("-", " ")
    .replace(/^./, (first) => first.toUpperCase());

export const COLORS = new Map([
  ["W", "white"],
  ["U", "blue"],
  ["B", "black"],
  ["R", "red"],
  ["G", "green"],
]);

/** @type {(text?: string) => string[]} the modes in a rules text, if it has just one set of them */
export const modesIn = (text = "") => {
  const sets = text.match(/(?:^(?:•|\+ \{|(?:\{P\})+ —).*\n?)+/gm) ?? [];
  return sets.length === 1
    ? sets[0]
        .trim()
        .split("\n")
        .map((line) => line.replace(/^• /, ""))
    : [];
};
