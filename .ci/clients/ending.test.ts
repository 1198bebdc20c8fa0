import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { launcher } from "./launcher.js";

const line = (method: string, params: object) => JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }) + "\n";
const openings = {
  session: line("start", { document: { players: ["Ann", "Bob"] } }),
  mcp: line("initialize", {
    protocolVersion: "2025-06-18",
    capabilities: {},
    clientInfo: { name: "test", version: "1" },
  }),
};
/** Only so that a process that never ends fails the test. */
const patience = { timeout: 600_000 };

/** Sends the input, closes the pipe, and gives each reply's error code, or "result". */
async function outcomes(command: string, input: string, signal: AbortSignal) {
  const env = { ...process.env, JUDGECALL_JAVA_OPTS: "-Xmx128m" };
  const child = spawn(launcher, [command], { env, signal });
  child.stdin.end(input);
  const [out, err, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  assert.deepEqual({ code, err }, { code: 0, err: "" });
  return out
    .trimEnd()
    .split("\n")
    .map((reply) => (JSON.parse(reply) as { error?: { code: number } }).error?.code ?? "result");
}

for (const [command, opening] of Object.entries(openings)) {
  test(`${command} ends when the pipe closes in mid-message`, patience, async ({ signal }) => {
    assert.deepEqual(await outcomes(command, opening + opening.slice(0, 40), signal), ["result", -32700]);
  });

  test(`${command} passes over a line that is larger than its memory`, patience, async ({ signal }) => {
    assert.deepEqual(await outcomes(command, "x".repeat(200_000_000) + "\n" + opening, signal), [-32700, "result"]);
  });

  test(`${command} ends when its host is killed`, patience, async ({ signal }) => {
    // The referee shares the host's standard error, so that pipe closes only once both are gone.
    const script = `
      const [launcher, command, opening] = process.argv.slice(1);
      const referee = require("node:child_process").spawn(launcher, [command], { stdio: ["pipe", "pipe", "inherit"] });
      referee.stdin.write(opening);
      referee.stdout.once("data", () => console.log("ready"));`;
    const host = spawn(process.execPath, ["--input-type=commonjs", "-e", script, launcher, command, opening], {
      signal,
    });
    const errors = text(host.stderr);
    await once(createInterface({ input: host.stdout }), "line");
    host.kill("SIGKILL");
    assert.equal(await errors, "");
  });

  test(`${command} ends when nobody reads its replies`, patience, async ({ signal }) => {
    const child = spawn(launcher, [command], { signal });
    child.stdout.destroy();
    child.stdin.write(opening);
    assert.deepEqual(await once(child, "exit"), [3, null]);
  });
}
