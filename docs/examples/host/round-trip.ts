// Measures one change on a board of 100 permanents against two echoes, in turns, so that all meet the same load.
import { Session } from "./session.js";

const WARM_UP = 30_000;
const MEASURED = 10_000;

const session = new Session();
const cat = new Session("cat", []);
const players = ["Ann", "Bob", "Cy", "Di"].map((name) => ({
  name,
  battlefield: [{ id: name + "-cub", name: "Cub", type: "Creature", power: 3, toughness: 3, count: 25 }],
}));
const { game } = await session.call("start", { document: { players } });
const change = (n: number) => ({ game, action: { setDamage: { object: `Ann-cub-${1 + (n % 25)}`, amount: n % 2 } } });

const trips = [
  { name: "one change", trip: (n: number) => session.call("apply", change(n)) },
  { name: "the method echo", trip: () => session.call("echo", { text: "hello" }) },
  { name: "the same line through cat", trip: (n: number) => cat.call("apply", change(n)) },
].map((each) => ({ ...each, micros: [] as number[] }));

for (let n = 0; n < WARM_UP + MEASURED; n++) {
  for (const { trip, micros } of trips) {
    const before = performance.now();
    await trip(n);
    if (n >= WARM_UP) micros.push((performance.now() - before) * 1000);
  }
}
const medians = trips.map(({ micros }) => micros.sort((a, b) => a - b)[MEASURED / 2] ?? NaN);
medians.forEach((median, i) => {
  const ratio = i === 0 ? "" : `; a change takes ${((medians[0] ?? NaN) / median).toFixed(1)} times that`;
  console.log(`${trips[i]?.name}: median ${median.toFixed(0)} µs${ratio}`);
});
await Promise.all([session.end(), cat.end()]);
