// Two simple players play a whole game. The host knows no rules: it asks what is legal, and picks.
import type { Action, Permanent } from "./protocol.js";
import { Session } from "./session.js";

const cards = {
  "Ember Cub": { type: "Creature — Bear", cost: "{1}{R}", power: 2, toughness: 2 },
  "Cinder Queen": {
    type: "Legendary Creature — Dragon",
    cost: "{2}{R}",
    power: 3,
    toughness: 2,
    text: "When Cinder Queen dies, it deals 2 damage to any target.",
  },
  "Reed Spark": { type: "Instant", cost: "{R}", text: "Reed Spark deals 2 damage to any target." },
};
const pattern = ["Mountain", "Ember Cub", "Mountain", "Cinder Queen", "Reed Spark"];
const deck = Array.from({ length: 8 }, () => pattern).flat();
const players = ["Ann", "Bob"].map((name) => ({ name, hand: deck.slice(0, 7), library: deck.slice(7) }));

const session = new Session();
const start = await session.call("start", { document: { cards, players, options: { mana: "tracked" } } });
const game = start.game;
const declared = new Set<string>();

async function creatures(player: string): Promise<Permanent[]> {
  const state = await session.call("state", { game });
  const battlefield = state.players.find((each) => each.name === player)?.battlefield ?? [];
  return battlefield.filter((each) => each.current.type.includes("Creature"));
}

/** Plays a land, taps its lands, casts what it can, attacks with everything, and blocks with one creature. */
async function decide(): Promise<Action> {
  const { priority, turn, stack } = await session.call("glance", { game });
  const me = priority ?? turn.active;
  const foe = me === "Ann" ? "Bob" : "Ann";
  const moment = `${turn.number} ${turn.step}`;
  if (stack.length > 0) return { pass: me };
  if (turn.step === "main1" && me === turn.active) {
    const { plays } = await session.call("plays", { game });
    const play =
      plays.find((each) => "playLand" in each) ??
      plays.find((each) => "activate" in each) ??
      plays.find((each) => "cast" in each && (each.cast.targets ?? []).every((target) => target === foe));
    if (play) return play;
  } else if (turn.step === "begin-combat" && !declared.has(moment)) {
    declared.add(moment);
    const ready = (await creatures(me)).filter((each) => !each.tapped && !each.summoningSick);
    if (ready.length > 0) return { attack: Object.fromEntries(ready.map((each) => [each.id, foe])) };
  } else if (turn.step === "declare-attackers" && me !== turn.active && !declared.has(moment)) {
    declared.add(moment);
    const attacker = (await creatures(foe)).find((each) => each.attacking);
    const blocker = (await creatures(me)).find((each) => !each.tapped);
    if (attacker && blocker) return { block: { [blocker.id]: attacker.id } };
  }
  return { pass: me };
}

let update = await session.call("apply", { game, action: await decide() });
for (let moves = 1; ; moves++) {
  for (const event of update.events) {
    if (!["pass", "step", "mana", "tap", "untap"].includes(event.type)) console.log(event.rule.padEnd(8), event.text);
  }
  const trouble = update.refused[0] ?? update.unread[0];
  if (trouble) throw new Error(trouble.text);
  if (update.status === "over") {
    console.log(`After ${moves} moves: ${update.result} ${update.winners.join(", ")}`);
    break;
  }
  if (moves > 5000) throw new Error("The game does not end.");
  if (update.question) {
    const [pick = null] = (await session.call("answers", { game, limit: 1 })).picks;
    console.log("?".padEnd(8), update.question.text, JSON.stringify(pick));
    update = await session.call("answer", { game, pick });
  } else {
    update = await session.call("apply", { game, action: await decide() });
  }
}
await session.call("close", { game });
process.exitCode = (await session.end()) ?? 1;
