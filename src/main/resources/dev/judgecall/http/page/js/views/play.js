/** Draws the buttons that take the game on from the end of the ruling. Each adds one action to the document. */
/** @import {Action, Position, Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { button, h } from "../dom.js";
import { addAction } from "../edits.js";
import { field, openForm, select } from "../forms.js";
import { STEPS } from "../words.js";
import { promptView } from "./prompt.js";

/** Nobody gets priority in these, as a rule, so there is no stopping in them (502.4, 514.3). */
const WITHOUT_PRIORITY = ["untap", "cleanup"];

/**
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function nextView(ruling, session) {
  const { verdict, document } = ruling;
  const played = (document.actions?.length ?? 0) + (document.choices?.length ?? 0) > 0;
  const rewind = () =>
    session.edit("end", (position) => {
      delete position.actions;
      delete position.choices;
    });
  return [
    verdict.question && promptView(ruling, verdict.question, session),
    verdict.status === "settled" &&
      h(
        "div",
        { class: "play" },
        h("h3", {}, "Play on"),
        h("div", { class: "buttons" }, moves(verdict.state, session)),
      ),
    played &&
      button("Take back all actions and answers", () => session.report(rewind()), {
        class: "link",
        "data-key": "rewind",
      }),
  ];
}

/**
 * @param {Position} state
 * @param {Session} session
 */
function moves(state, session) {
  /** @type {(action: (state: Position) => Action) => () => void} */
  const play = (action) => () =>
    session.report(session.edit("end", (position, ruling) => addAction(position, action(ruling.verdict.state))));
  if (state.game === "skirmish") {
    return state.players.map(({ name, passed }) =>
      button(
        `${name} passes`,
        play(() => ({ pass: name })),
        { disabled: !!passed, "data-key": `pass:${name}` },
      ),
    );
  }
  const stacked = state.stack?.length ?? 0;
  return [
    button(
      `${state.turn?.priority} passes`,
      play((now) => ({ pass: now.turn?.priority })),
      { class: "primary", "data-key": "pass" },
    ),
    stacked > 0 &&
      button(
        "Resolve top",
        play(() => ({ resolve: "top" })),
        { "data-key": "resolve" },
      ),
    stacked > 1 &&
      button(
        "Resolve all",
        play(() => ({ resolve: "all" })),
        { "data-key": "resolve-all" },
      ),
    button("Advance…", () => openAdvance(state, session), { "data-key": "advance" }),
  ];
}

/**
 * @param {Position} state
 * @param {Session} session
 */
function openAdvance(state, session) {
  const steps = [...STEPS];
  const next = steps.findIndex(([step]) => step === state.turn?.step) + 1;
  /** @type {[string, string][]} */
  const following = steps.slice(0, next).map(([step, name]) => [step, `${name}, next turn`]);
  return openForm({
    title: "Advance",
    content: [
      h("p", {}, "Everyone passes, and whatever is on the stack resolves, until a player has priority in this step."),
      field(
        "To",
        select(
          "step",
          [...steps.slice(next), ...following].filter(([step]) => !WITHOUT_PRIORITY.includes(step)),
        ),
      ),
    ],
    submit: "Advance",
    save: (values) => session.edit("end", (position) => addAction(position, { advance: values.text("step") })),
  });
}
