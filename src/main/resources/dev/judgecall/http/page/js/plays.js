/** Finds what can be done with an object at the end of the ruling and, for what cannot, why not and what would mend it. */
/** @import {Action, Play, Position, Refused, Ruling} from "./types.js" */
/** @import {Placed} from "./scene.js" */
import { listPlays, verdictOn } from "./api.js";
import { entriesOf } from "./edits.js";
import { placesIn } from "./scene.js";
import { STEPS } from "./words.js";

/**
 * @typedef {{kind: string, plays: Play[], passes: Action[]}} Way one kind of play with all its variants, after these passes
 * @typedef {{label: string, change: (position: Position, ruling: Ruling) => void}} Mend
 */

/** @type {(kind: string, play: Partial<Play>) => string} */
export const wayKey = (kind, play) => (kind === "activate" ? `${kind} ${play.ability ?? 1}` : (play.do ?? kind));

/** @type {(position: Position, ...more: Action[]) => Position} */
const after = (position, ...more) => ({ ...position, actions: [...(position.actions ?? []), ...more] });

/**
 * Returns the passes that bring priority to a player. There are none if the round would end first (117.4).
 * @param {Position} state
 * @param {string} name
 * @returns {Action[]}
 */
function passesTo({ players, turn, variants }, name) {
  const shared = variants?.includes("two-headed-giant");
  /** @param {string | undefined} player */
  const side = (player) => (shared ? players.find((each) => each.name === player)?.team : player);
  const seats = players.filter((player) => !player.lost).map((player) => player.name);
  const at = seats.indexOf(turn?.priority ?? "");
  const round = [...seats.slice(at), ...seats.slice(0, at)];
  const before = round.slice(0, round.map(side).indexOf(side(name)));
  if (turn?.passed?.includes(name)) return [];
  return before.filter((player, i) => i === 0 || side(player) !== side(before[i - 1])).map((pass) => ({ pass }));
}

/**
 * @param {Position} position
 * @param {Position} state what it comes to
 * @param {Placed} place
 * @returns {Promise<Map<string, Way>>}
 */
export async function waysOf(position, state, { id, holder }) {
  const toHolder = passesTo(state, holder);
  /** @type {Map<string, Way>} */
  const ways = new Map();
  for (const passes of toHolder.length > 0 ? [[], toHolder] : [[]]) {
    const actions = await listPlays(after(position, ...passes));
    for (const [kind, play] of actions.flatMap(Object.entries)) {
      if (play.object !== id) continue;
      /** @type {Way} */
      const way = ways.get(wayKey(kind, play)) ?? { kind, plays: [], passes };
      if (way.passes === passes) way.plays.push(play);
      ways.set(wayKey(kind, play), way);
    }
  }
  return ways;
}

/**
 * Tries a play, to hear what the referee has against it.
 * @param {string} kind
 * @param {Play} play
 * @param {Ruling} ruling
 * @returns {Promise<Refused | undefined>}
 */
export async function objection(kind, play, { document, verdict }) {
  const tried = after(document, ...passesTo(verdict.state, play.player), { [kind]: play });
  return (await verdictOn(tried)).refused.find(({ action }) => action === tried.actions?.length);
}

/**
 * Returns each change that might make more plays legal, with the ways that really are legal after it.
 * @param {Placed} place
 * @param {Ruling} ruling
 */
export function mendsFor(place, ruling) {
  return Promise.all(
    candidates(place, ruling).map(async (mend) => {
      const position = structuredClone(ruling.document);
      mend.change(position, ruling);
      // A change that the document cannot take is no mend.
      const verdict = await verdictOn(position).catch(() => undefined);
      const now = verdict?.status === "settled" && placesIn(verdict.state).get(place.id);
      return { ...mend, ways: now ? await waysOf(position, verdict.state, now) : new Map() };
    }),
  );
}

/**
 * @param {Placed} place
 * @param {Ruling} ruling
 * @returns {Mend[]}
 */
function candidates({ id, holder, thing }, { document, verdict: { state } }) {
  const { number = 1, active, step = "main1", passed = [] } = state.turn ?? {};
  const seats = state.players.filter((player) => !player.lost).map((player) => player.name);
  const steps = [...STEPS.keys()];
  const turnsAway = (seats.indexOf(holder) - seats.indexOf(active ?? "") + seats.length) % seats.length;
  const main = ["main1", "main2"].find((each) => turnsAway === 0 && steps.indexOf(each) > steps.indexOf(step));
  const begun = !!document.actions?.length;
  /** @type {(action: Action) => Mend["change"]} */
  const adding = (action) => (position) => Object.assign(position, after(position, action));
  /** @type {[unknown, string, Mend["change"]][]} */
  const all = [
    [
      passed.includes(holder) && begun,
      `Take back ${holder}’s pass`,
      ({ actions = [] }) => actions.splice(actions.findLastIndex((action) => action.pass === holder)),
    ],
    [state.stack?.length, "Resolve the stack first", adding({ resolve: "all" })],
    [thing.tapped, "Untap it", adding({ untap: id })],
    [
      thing.summoningSick,
      "It has been there since the turn began",
      (position, ruling) => delete entriesOf(position, ruling).find(({ ids }) => ids.includes(id))?.thing.summoningSick,
    ],
    [
      !begun,
      `Make it ${holder}’s ${turnsAway > 0 ? "turn" : "main phase"}`,
      (position) => (position.turn = { number, active: holder, step: step === "main2" ? step : "main1" }),
    ],
    [
      begun,
      `Play on to ${holder}’s next main phase`,
      adding({ advance: main ?? { turn: number + (turnsAway || seats.length), step: "main1" } }),
    ],
  ];
  return all.filter(([fits]) => fits).map(([, label, change]) => ({ label, change }));
}
