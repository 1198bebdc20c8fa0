/** Keeps a document's answers in step with a click: gives the default ones, and drops those that no longer fit. */
/** @import {Choice, Position, Ruling} from "./types.js" */
import { Refusal, judge, refusalOf, toYaml } from "./api.js";

const MOST_ROUNDS = 200;

/** @type {(one: {ask: string, about?: string}, other: {ask: string, about?: string}) => boolean} */
export const sameQuestion = (one, other) => one.ask === other.ask && one.about === other.about;

/** @type {(one: unknown, other: unknown) => boolean} */
export const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/**
 * Rules on a changed document.
 * @param {Position} position
 * @param {Ruling} old the ruling before the change
 * @param {boolean} ordering whether triggers are put in their default order without asking
 * @returns {Promise<{text: string, ruling: Ruling}>}
 */
export async function ruleOn(position, old, ordering) {
  const given = position.choices?.[old.document.choices?.length ?? 0];
  /** @type {Choice[]} answers "for all" that stop being legal on the way, and so are given one by one while they are */
  const standing = [];
  for (let round = 0; ; round++) {
    const text = await toYaml(position);
    const choices = (position.choices ??= []);
    const ruling = await judge(text).catch((error) => {
      const index = Number(/^choices\[(\d+)\]/.exec(refusalOf(error).faults[0]?.path ?? "")?.[1]);
      const stale = choices[index];
      if (!stale || round > MOST_ROUNDS) throw error;
      if (stale === given && !stale.repeat) throw new Refusal("The rules do not allow that answer; choose again.");
      if (stale.repeat) standing.push(stale);
      choices.splice(index, stale.repeat ? 1 : choices.length);
    });
    if (!ruling) continue;
    const answer = round < MOST_ROUNDS && unasked(ruling, standing, ordering);
    if (!answer) return { text, ruling };
    choices.push(answer);
  }
}

/**
 * @param {Ruling} ruling
 * @param {Choice[]} standing
 * @param {boolean} ordering
 */
function unasked({ verdict: { question }, answers }, standing, ordering) {
  if (ordering && question?.ask === "order") return answers[0];
  return answers.find((answer) => standing.some((each) => sameQuestion(each, answer) && same(each.pick, answer.pick)));
}
