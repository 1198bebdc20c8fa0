/** Draws the ruling in words: the outcome with its warnings, and the steps. */
/** @import {GameEvent, Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { button, classes, h } from "../dom.js";
import { Cast } from "../scene.js";
import { counted, listed, spoken } from "../words.js";

/** A step that is not the one in view shows this many events; the one in view, this many. */
const BRIEF = 4;
const FULL = 300;

/**
 * Sets the names in one of the referee's sentences in bold, and drops the ids that tell nothing apart.
 * @param {string} text
 * @param {Cast} cast
 */
export function sentence(text, cast) {
  const parts = text.split(/ \(([^()]+)\)/);
  return parts.flatMap((part, i) => {
    if (i % 2 === 1) return [];
    const id = parts[i + 1];
    const name = cast.names.get(id);
    if (name && part.endsWith(name)) return [part.slice(0, -name.length), h("b", {}, cast.label(id))];
    return [id === undefined ? part : `${part} (${id})`];
  });
}

/** @param {Ruling} ruling */
function outcome({ verdict, document }) {
  if (verdict.question) return `Waiting for ${verdict.question.player} to choose`;
  if (verdict.status === "over") {
    return verdict.winners.length === 0
      ? "The game is a draw"
      : `${listed(verdict.winners)} ${verdict.winners.length === 1 ? "wins" : "win"}`;
  }
  if (document.game === "skirmish") return "The match goes on";
  return `${verdict.state.turn?.priority} has priority`;
}

/** @param {Ruling} ruling */
export function summaryView(ruling) {
  const { verdict, document } = ruling;
  const cast = Cast.of(ruling);
  const passes = verdict.events.reduce((most, event) => Math.max(most, event.pass ?? 0), 0);
  const work =
    passes > 0 ? `after ${counted(passes, "pass", "passes")}` : verdict.events.length === 0 && "no rule applies";
  return [
    h("h2", {}, document.title ?? "Your position"),
    document.note && h("p", { class: "note" }, document.note),
    h(
      "p",
      { class: `outcome ${verdict.status}` },
      h("strong", {}, outcome(ruling)),
      work && h("span", {}, ` · ${work}`),
    ),
    verdict.unread.length > 0 &&
      h(
        "div",
        { class: "notice warning", id: "unread" },
        h("strong", {}, "⚠ This ruling may be wrong."),
        " The referee does not understand this text, and left it out:",
        h(
          "ul",
          {},
          [...new Map(verdict.unread.map((each) => [each.card + each.text, each])).values()].map(({ card, text }) =>
            h("li", {}, h("b", {}, card), ` “${text}”`),
          ),
        ),
      ),
    verdict.assumed.length > 0 &&
      h(
        "div",
        { class: "notice warning", id: "assumed" },
        h("strong", {}, "This ruling hangs on what the position does not state."),
        h(
          "ul",
          {},
          verdict.assumed.map(({ rule, text }) => h("li", {}, `${text} (${rule})`)),
        ),
      ),
    verdict.refused.map(({ action, rule, text }) =>
      h(
        "p",
        { class: "notice bad refused" },
        h("strong", {}, `Action ${action} is not allowed. `),
        h("span", { class: "rule" }, rule),
        " ",
        sentence(text, cast),
      ),
    ),
  ];
}

/**
 * @param {Ruling} ruling
 * @param {number} index
 */
function heading(ruling, index) {
  if (index === 0) return "The position as given";
  const { from, to, action } = ruling.steps[index];
  const events = ruling.verdict.events.slice(from, to);
  const passes = [...new Set(events.flatMap((event) => event.pass ?? []))];
  if (action !== undefined) {
    const [kind] = Object.keys(ruling.document.actions?.[action - 1] ?? {});
    return `Action ${action} · ${kind === "pass" && !ruling.document.game ? "Pass priority" : spoken(kind)}`;
  }
  if (passes.length > 1) return `Passes ${passes[0]} to ${passes.at(-1)}`;
  return passes.length === 1 ? `Pass ${passes[0]} of the state check` : "What follows";
}

/**
 * @param {Ruling} ruling
 * @param {number} index
 * @param {number} most
 */
function eventsView(ruling, index, most) {
  const { from, to } = ruling.steps[index];
  const cast = Cast.of(ruling);
  const shown = to - from > most + 1 ? most : to - from;
  /** @param {GameEvent} event */
  const line = (event) =>
    h(
      "li",
      { class: classes(event.pass !== undefined && "checked") },
      h("span", { class: "rule" }, event.rule),
      h("span", {}, sentence(event.text, cast)),
    );
  return h(
    "ul",
    { class: "events" },
    ruling.verdict.events.slice(from, from + shown).map(line),
    to - from > shown && h("li", { class: "more" }, `and ${to - from - shown} more`),
  );
}

/**
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function timelineView(ruling, session) {
  return ruling.steps.map((_, index) =>
    h(
      "li",
      { class: classes(index > session.step && "ahead"), "aria-current": index === session.step && "step" },
      button(heading(ruling, index), () => session.show(index), { "data-key": `step:${index}` }),
      eventsView(ruling, index, index === session.step ? FULL : BRIEF),
    ),
  );
}

/**
 * The step in view by itself: a narrow screen shows it under the table, and a screen reader says it.
 * @param {Ruling} ruling
 * @param {number} index
 */
export function nowView(ruling, index) {
  return [h("h3", {}, heading(ruling, index)), eventsView(ruling, index, FULL)];
}

/** @param {Session} session */
export function stepperView(session) {
  const { step, lastStep } = session;
  return (
    lastStep > 0 && [
      button("‹ Back", () => session.show(step - 1), {
        disabled: step === 0,
        "data-key": "back",
        "aria-keyshortcuts": "ArrowLeft",
      }),
      h("span", {}, step === 0 ? counted(lastStep, "step") : `${step} of ${lastStep}`),
      button(step === 0 ? "Step through ›" : "Next ›", () => session.show(step + 1), {
        class: "primary",
        disabled: step === lastStep,
        "data-key": "forward",
        "aria-keyshortcuts": "ArrowRight",
      }),
      button("End »", () => session.show(lastStep), { disabled: step === lastStep, "data-key": "end" }),
    ]
  );
}
