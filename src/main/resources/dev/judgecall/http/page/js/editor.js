/** The YAML editor: a plain text area over a copy of its lines, which carries the numbers, the colors and the faults. */
/** @import {Fault} from "./types.js" */
/** @import {Session} from "./session.js" */
import { button, classes, fill, find, h } from "./dom.js";

const PAUSE_MS = 300;
const MOST_COLORED_LINES = 2000;
const KEY_OR_COMMENT = /((?<=^ {2})\w[^:{]*(?=:(?: |$))|(?<=^|[ {,])\w+(?=:(?: |$))|(?<=^| )#.*)/;

export class Editor {
  #area = /** @type {HTMLTextAreaElement} */ (find("#yaml"));
  #lines = find("#source .lines");
  /** @type {Fault[]} */
  #faults = [];
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    let timer = 0;
    this.#area.addEventListener("input", () => {
      session.type(this.#area.value);
      this.#paint();
      find("main").setAttribute("aria-busy", "true");
      find("#table").inert = true;
      clearTimeout(timer);
      timer = setTimeout(() => session.refresh(), PAUSE_MS);
    });
  }

  draw() {
    const { text, fault, ruling } = this.#session;
    const faults = fault?.faults ?? [];
    if (this.#area.value !== text || faults.length + this.#faults.length > 0) {
      if (this.#area.value !== text) this.#area.value = text;
      this.#faults = faults;
      this.#paint();
    }
    this.#area.setAttribute("aria-invalid", String(faults.length > 0));
    const notes = fault ? [] : (ruling?.notes ?? []);
    fill(
      find("#faults"),
      faults.map((each) => this.#item(each, "bad")),
      notes.map((each) => this.#item(each, "note")),
    );
  }

  /** @param {number} line counted from 1 */
  goTo(line) {
    const before = this.#area.value.split("\n").slice(0, line - 1);
    const offset = before.reduce((sum, text) => sum + text.length + 1, 0);
    this.#area.focus({ preventScroll: true });
    this.#area.setSelectionRange(offset, offset);
    this.#lines.children[line - 1]?.scrollIntoView({ block: "center", inline: "start" });
  }

  /**
   * @param {Fault} fault
   * @param {string} kind
   */
  #item({ line, path, message }, kind) {
    return h(
      "li",
      { class: kind },
      line > 0 && button(`Line ${line}`, () => this.goTo(line), { class: "link" }),
      " ",
      path && h("code", {}, `${path}: `),
      message,
    );
  }

  #paint() {
    const lines = this.#area.value.split("\n");
    const faulty = new Set(this.#faults.map((fault) => fault.line));
    /** @param {string} line */
    const colored = (line) =>
      line
        .split(KEY_OR_COMMENT)
        .map((part, i) => (i % 2 === 0 ? part : h("span", { class: part[0] === "#" ? "comment" : "key" }, part)));
    fill(
      this.#lines,
      lines.map((line, i) =>
        h(
          "div",
          { class: classes(faulty.has(i + 1) && "faulty") },
          lines.length > MOST_COLORED_LINES ? line : colored(line),
        ),
      ),
    );
  }
}
