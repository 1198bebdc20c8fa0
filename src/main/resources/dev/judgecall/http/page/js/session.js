/** What the page is showing: the text, its ruling and the step. The text is the truth; all else is asked of the service. */
/** @import {About, Position, Ruling} from "./types.js" */
import { ruleOn, same } from "./answers.js";
import { Refusal, fetchAbout, judge, refusalOf } from "./api.js";

/** @typedef {"start" | "end" | "onward"} View which step to show; onward is the first one that is new */

const UNDO_DEPTH = 200;

export class Session {
  text = "";
  step = 0;
  /** @type {Ruling | null} the ruling on the last text that had one */
  ruling = null;
  /** @type {Refusal | null} why the present text has no ruling */
  fault = null;
  /** @type {string | null} why the last click did nothing */
  mishap = null;
  pending = 0;
  /** @type {About | null} */
  about = null;

  /** @type {{text: string, step: number, borrowed: boolean}[]} */
  #history = [];
  #typing = false;
  /** Whether the title and note are an example's, which a change to the position would make untrue. */
  #borrowed = false;
  #queue = Promise.resolve();
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  get undoDepth() {
    return this.#history.length;
  }

  /** Waits for the work under way. */
  idle() {
    return this.#queue;
  }

  get lastStep() {
    return (this.ruling?.steps.length ?? 1) - 1;
  }

  /** @param {number} step */
  show(step) {
    this.step = Math.max(0, Math.min(step, this.lastStep));
    this.#changed();
  }

  /**
   * Replaces the position.
   * @param {() => Promise<string> | string} source
   * @param {{example?: boolean}} [options]
   */
  open(source, { example = false } = {}) {
    return this.#inTurn(async () => {
      const text = await source();
      this.#remember();
      this.#borrowed = example;
      this.text = text;
      await this.#judge(0);
    });
  }

  /**
   * Takes what was typed at once; {@link refresh} rules on it.
   * @param {string} text
   */
  type(text) {
    if (!this.#typing) this.#remember();
    this.#typing = true;
    this.#borrowed = false;
    this.text = text;
  }

  /** Asks what the service was started with. The page works without knowing. */
  introduce() {
    return this.#inTurn(async () => {
      if (this.ruling) this.about = await fetchAbout().catch(() => null);
    });
  }

  refresh() {
    return this.#inTurn(() => this.#judge(this.step));
  }

  undo() {
    return this.#inTurn(async () => {
      const before = this.#history.pop();
      if (!before) return;
      this.#typing = false;
      this.#borrowed = before.borrowed;
      this.text = before.text;
      await this.#judge(before.step);
    });
  }

  /**
   * Changes the document. If the service refuses the result, this throws and nothing has changed.
   * @param {View} view
   * @param {(position: Position, ruling: Ruling) => unknown} change
   * @param {object} [options]
   * @param {boolean} [options.ordering] whether triggers get their default order
   * @param {boolean} [options.legal] whether an action that the rules forbid is thrown, and not added
   * @param {(ruling: Ruling) => boolean} [options.onlyIf] whether the tap still means anything when its turn comes
   */
  edit(view, change, { ordering = true, legal = false, onlyIf = () => true } = {}) {
    return this.#inTurn(async () => {
      const { ruling: old, text: oldText } = this;
      if (!old || this.fault) throw new Refusal("Mend the YAML first, or undo.");
      if (!onlyIf(old)) return;
      const position = structuredClone(old.document);
      if (view === "start" && this.#borrowed) {
        delete position.title;
        delete position.note;
      }
      await change(position, old);
      if (same(position, old.document)) return;
      const { text, ruling } = await ruleOn(position, old, ordering);
      const refused = legal && ruling.verdict.refused[old.verdict.refused.length];
      if (refused) throw new Refusal(`${refused.text} (${refused.rule})`);
      if (this.text !== oldText) throw new Refusal("The YAML was changed meanwhile; try again.");
      this.#remember();
      this.#borrowed &&= view !== "start";
      this.text = text;
      this.ruling = ruling;
      const fresh = ruling.steps.findIndex((step) => step.to > old.verdict.events.length);
      this.step =
        view === "start" ? 0 : view === "onward" && fresh >= 0 && !ruling.verdict.question ? fresh : this.lastStep;
    });
  }

  /**
   * Shows the failure of work that has no form of its own to show it in.
   * @param {Promise<unknown>} work
   */
  report(work) {
    work.catch((error) => {
      this.mishap = refusalOf(error).message;
      this.#changed();
    });
  }

  #remember() {
    this.#typing = false;
    if (this.text) this.#history.push({ text: this.text, step: this.step, borrowed: this.#borrowed });
    this.#history = this.#history.slice(-UNDO_DEPTH);
  }

  /** @param {number} step */
  async #judge(step) {
    try {
      this.ruling = await judge(this.text);
      this.step = Math.min(step, this.lastStep);
      this.fault = null;
    } catch (error) {
      this.fault = refusalOf(error);
    }
  }

  /**
   * Runs one piece of work at a time, so that a quick second click builds on the first.
   * @param {() => Promise<void>} work
   */
  #inTurn(work) {
    this.pending++;
    this.mishap = null;
    document.querySelector("main")?.setAttribute("aria-busy", "true");
    const done = this.#queue.then(work).finally(() => {
      this.pending--;
      this.#changed();
    });
    this.#queue = done.catch(() => {});
    return done;
  }
}
