import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Methods } from "./protocol.js";

const launcher = process.env.JUDGECALL ?? fileURLToPath(new URL("../../../../judgecall", import.meta.url));

/** A client of `judgecall session`. Replies come in the order of the requests. */
export class Session {
  private readonly child;
  private readonly lines;
  private readonly exit: Promise<number | null>;
  private id = 0;

  constructor(command = launcher, args = ["session"]) {
    this.child = spawn(command, args, { stdio: ["pipe", "pipe", "inherit"] });
    this.lines = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.exit = new Promise((resolve) => this.child.on("close", resolve));
  }

  async call<M extends keyof Methods>(method: M, params: Methods[M]["params"]): Promise<Methods[M]["result"]> {
    this.child.stdin.write(JSON.stringify({ jsonrpc: "2.0", id: ++this.id, method, params }) + "\n");
    const line = await this.lines.next();
    if (line.done) throw new Error("The referee has ended.");
    const reply = JSON.parse(line.value) as { result: Methods[M]["result"]; error?: { message: string } };
    if (reply.error) throw new Error(`${method}: ${reply.error.message}`);
    return reply.result;
  }

  /** Closing the pipe ends the referee. Gives its exit code. */
  end(): Promise<number | null> {
    this.child.stdin.end();
    return this.exit;
  }
}
