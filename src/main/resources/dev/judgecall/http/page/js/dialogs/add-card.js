/** Adds a card to the starting position: a real one by its name, or one that is described on the spot. */
/** @import {Ruling, Zone} from "../types.js" */
/** @import {Session} from "../session.js" */
import { h } from "../dom.js";
import { entriesOf, freshId, pinIds, playerIn, put } from "../edits.js";
import { field, numberInput, openForm, row, select } from "../forms.js";
import { ZONES } from "../words.js";
import { nameCompletion } from "./completion.js";
import { definitionFields, definitionIn } from "./definition.js";
import { hostField } from "./object.js";

/**
 * @param {string} player
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function openAddCard(player, ruling, session) {
  const own = Object.keys(ruling.document.cards ?? {});
  const definition = h(
    "fieldset",
    { class: "definition" },
    h("legend", {}, "Not a card that the referee knows? Describe it"),
    definitionFields(),
  );
  return openForm({
    title: `Add a card for ${player}`,
    content: [
      nameCompletion(own, (known) => (definition.hidden = known)),
      definition,
      row(field("Where", select("zone", ZONES)), field("How many", numberInput("count", 1, 1)), hostField(ruling)),
    ],
    submit: "Add",
    async save(values) {
      const card = values.text("card");
      // A misspelled name must be refused, and never become a card with made-up values.
      const described = !definition.hidden && Object.values(definitionIn(values)).some(Boolean);
      const zone = /** @type {Zone} */ (values.text("zone"));
      const count = values.number("count") ?? 1;
      await session.edit("start", (position, now) => {
        pinIds(entriesOf(position, now));
        if (described) position.cards = { ...position.cards, [card]: definitionIn(values) };
        put(playerIn(position, player), zone, {
          id: freshId(card, now),
          card,
          count: count > 1 ? count : undefined,
          attachedTo: (zone === "battlefield" && values.text("attachedTo")) || undefined,
        });
      });
    },
  });
}
