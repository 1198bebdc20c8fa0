/** Changes the title, the variant and the moment at which the position stands. */
/** @import {Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { checkboxes, field, numberInput, openForm, row, select, textInput } from "../forms.js";
import { STEPS, spoken } from "../words.js";
import { playerOptions } from "./moves.js";

const VARIANTS = ["commander", "brawl", "two-headed-giant", "archenemy", "planechase"];

/**
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function openGame({ document, steps }, session) {
  const players = playerOptions(document);
  const turn = steps[0].state.turn ?? {};
  return openForm({
    title: "The game at the start",
    content: [
      field("Title", textInput("title", document.title)),
      row(field("Turn", numberInput("number", turn.number, 1)), field("Step", select("step", STEPS, turn.step))),
      row(
        field("Active player", select("active", players, turn.active)),
        field("Priority", select("priority", [["", "The active player"], ...players], document.turn?.priority)),
      ),
      checkboxes(
        "Variants",
        "variants",
        VARIANTS.map((variant) => [variant, spoken(variant)]),
        document.variants,
      ),
    ],
    submit: "Save",
    save: (values) =>
      session.edit("start", (position) => {
        position.title = values.text("title") || undefined;
        position.variants = values.all("variants");
        position.turn = {
          ...position.turn,
          number: values.number("number"),
          step: values.text("step"),
          active: values.text("active"),
          priority: values.text("priority") || undefined,
        };
      }),
  });
}
