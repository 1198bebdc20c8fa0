import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { CallToolResultSchema } from "@modelcontextprotocol/sdk/types.js";
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { launcher } from "./launcher.js";

const folder = mkdtempSync(join(tmpdir(), "judgecall-"));
const client = new Client({ name: "test", version: "1" });

before(async () => {
  const rulebook = join(folder, "rules.txt");
  const cards = join(folder, "cards.json");
  writeFileSync(rulebook, "704. Checks\n\n704.5. An invented list.\n\n704.5g An invented rule about wounds.\n");
  writeFileSync(
    cards,
    JSON.stringify([
      {
        name: "Odd Heron",
        type_line: "Creature — Bird",
        power: "1",
        toughness: "1",
        oracle_text: "Flying\nThe moon hums.",
      },
    ]),
  );
  const args = ["mcp", "--rulebook", rulebook, "--cards", cards];
  const env = { ...(process.env as Record<string, string>), JUDGECALL_CACHE: folder };
  await client.connect(new StdioClientTransport({ command: launcher, args, env }), { timeout: 600_000 });
});

after(async () => {
  await client.close();
  rmSync(folder, { recursive: true });
});

async function call(name: string, args: Record<string, unknown>) {
  const result = CallToolResultSchema.parse(await client.callTool({ name, arguments: args }));
  const text = result.content.map((part) => (part.type === "text" ? part.text : "")).join("");
  return { text, failed: result.isError, data: result.structuredContent ?? {} };
}

test("each tool's own example works", async () => {
  const expected: Record<string, RegExp> = {
    judge: /704\.5g +Moss Runner/,
    explain: /Result .* 4\/3/,
    audit: /illegal\.\n704\.5f/,
    plays: /playLand/,
    find_card: /Artifact/,
    show_rule: /invented rule about wounds/,
  };
  const { tools } = await client.listTools();
  assert.deepEqual(
    tools.map((tool) => tool.name),
    Object.keys(expected),
  );
  for (const tool of tools) {
    const [example] = tool.inputSchema.examples as Record<string, string>[];
    const { text, failed, data } = await call(tool.name, example ?? {});
    assert.equal(failed, false, text);
    assert.match(text, expected[tool.name] ?? /^$/);
    assert.deepEqual(data.unread ?? [], []);
    assert.deepEqual(data.refused ?? [], []);
    assert.ok((tool.description ?? "").length < 2048, "some clients cut a description there");
  }
});

test("a document can be fenced, or be an object", async () => {
  for (const document of [
    "```yaml\nplayers: [{name: Ann, life: 0}, Zoë]\n```",
    { players: [{ name: "Ann", life: 0 }, "Zoë"] },
  ]) {
    assert.deepEqual((await call("judge", { document })).data.winners, ["Zoë"]);
  }
});

test("a question stops the ruling, unless the first answer is asked for", async () => {
  const document = "players: [{name: Ann, battlefield: [{name: Queen, type: Legendary Artifact, count: 2}]}, Bob]";
  assert.match((await call("judge", { document })).text, /ask: legend/);
  assert.equal((await call("judge", { document, choices: "first" })).data.status, "settled");
});

test("a card is found by part of its name, and tells what is unread", async () => {
  assert.deepEqual((await call("find_card", { name: "heron" })).data, { names: ["Odd Heron"] });
  assert.deepEqual((await call("find_card", { name: "odd heron" })).data.unread, ["The moon hums."]);
});

test("errors are results that say the mend", async () => {
  const cases: [string, Record<string, unknown>, RegExp][] = [
    [
      "judge",
      { document: "players:\n- {name: Ann, lfe: 3}\n- Bob" },
      /document:2: players\[0\]\.lfe: .*did you mean life/,
    ],
    ["judge", {}, /document: is missing; give it as in this example/],
    ["judge", { players: [] }, /go inside document/],
    ["judge", { document: "players: [A, B]", choices: "best" }, /must be one of/],
    ["judge", { document: "players: [A, B]\n---\nplayers: [A, B]" }, /one at a time/],
    ["audit", { document: "players: [A, B]" }, /claim: is missing/],
    ["explain", { document: "players: [A, B]", object: "cub" }, /"cub"/],
    ["find_card", { name: "zzzzzzzzzz" }, /define the card/],
    ["show_rule", { rule: "deathtouch" }, /such as 704\.5g/],
    ["show_rule", { rule: "704.9" }, /ask for its section/],
  ];
  for (const [tool, args, mend] of cases) {
    const { text, failed } = await call(tool, args);
    assert.equal(failed, true, text);
    assert.match(text, mend);
  }
});

test("calls that are sent at once each get their own result", async () => {
  const names = Array.from({ length: 30 }, (_, n) => "P" + n);
  const results = await Promise.all(
    names.map((name) => call("judge", { document: `players: [{name: Ann, life: 0}, ${name}]` })),
  );
  assert.deepEqual(
    results.flatMap((result) => result.data.winners),
    names,
  );
});
