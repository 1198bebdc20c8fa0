/** Draws the ruling in words: the outcome with its warnings, and the steps. */
/** @import {Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { ruleView } from "../dialogs/rule.js";
import { button, classes, h } from "../dom.js";
import { Cast } from "../scene.js";
import { counted, listed, spoken } from "../words.js";
import { sentence } from "./text.js";

/** A step that is not the one in view shows this many events; the one in view, this many. */
const BRIEF = 4;
const FULL = 300;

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
  const quiet = verdict.events.length === 0 && "no state-based action applies";
  const work = verdict.question
    ? ruleView(verdict.question.rule ?? "")
    : passes > 0
      ? `after ${counted(passes, "pass", "passes")}`
      : quiet;
  return [
    h("h2", {}, document.title ?? "Your position"),
    document.note && h("p", { class: "note" }, document.note),
    h(
      "p",
      { class: `outcome ${verdict.status}` },
      h("strong", {}, outcome(ruling)),
      work && h("span", {}, " · ", work),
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
    verdict.refused.map(({ action, rule, text }) =>
      h(
        "p",
        { class: "notice bad refused" },
        h("strong", {}, `Action ${action} is not allowed. `),
        ruleView(rule),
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
  const lines = linesOf(ruling, index);
  const cast = Cast.of(ruling);
  const shown = lines.length > most + 1 ? most : lines.length;
  return h(
    "ul",
    { class: "events" },
    lines
      .slice(0, shown)
      .map(({ rule, text, style }) => h("li", { class: style }, ruleView(rule), h("span", {}, sentence(text, cast)))),
    lines.length > shown && h("li", { class: "more" }, `and ${lines.length - shown} more`),
  );
}

/**
 * Returns a step's part of the story, in which like events are folded and what did not happen is told too.
 * @param {Ruling} ruling
 * @param {number} index
 */
function linesOf({ steps, story, verdict: { events } }, index) {
  const { from, to } = steps[index];
  let at = -1;
  const told = story.filter((line) => {
    at = line.kind === "event" ? (line.from ?? at) : at;
    return ["event", "explanation"].includes(line.kind) && (index === 0 ? at < 0 : at >= from && at < to);
  });
  // The story may have folded all of a step's events into an earlier line.
  const lines = told.some((line) => line.kind === "event")
    ? told
    : [...events.slice(from, to).map((event, i) => ({ ...event, kind: "event", from: from + i })), ...told];
  return lines.map(({ kind, rule, text, from: first }) => ({
    rule,
    text,
    style: kind === "explanation" ? "missed" : events[first ?? -1]?.pass !== undefined && "checked",
  }));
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
