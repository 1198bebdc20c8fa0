/** What a tap on a card shows first: what it is now, what can be done with it, and why it is so. */
/** @import {Derivation, Thing} from "../types.js" */
/** @import {Cast} from "../scene.js" */
/** @import {Session} from "../session.js" */
import { explain, refusalOf } from "../api.js";
import { fill, h } from "../dom.js";
import { pictureOf } from "../pictures.js";
import { Scene, placesIn } from "../scene.js";
import { derivationView, sizeIn } from "../views/derivation.js";
import { abilitiesView, withSymbols } from "../views/text.js";
import { waysView } from "./ways.js";

/**
 * @param {Thing} thing
 * @param {Cast} cast
 * @param {Derivation} [derivation] without it, the printed text stands in
 */
export function faceView(thing, cast, derivation) {
  const { type, cost, text, power, toughness } = cast.printed(thing);
  const { printed, result } = derivation?.steps.length ? derivation : {};
  const size = result ? sizeIn(result) : power !== undefined && `${power}/${toughness}`;
  const lines =
    printed && result ? abilitiesView(printed.abilities, result.abilities) : [h("span", {}, withSymbols(text))];
  return h(
    "div",
    { class: "printed" },
    pictureOf(thing, cast),
    h("p", {}, h("b", {}, result?.type ?? type), " ", size, " ", withSymbols(cost)),
    h("p", { class: "text abilities" }, lines),
  );
}

/**
 * @param {string} id
 * @param {Session} session
 * @param {HTMLDialogElement} dialog
 * @param {HTMLElement} face
 * @param {() => void} reopen
 */
export function nowPanel(id, session, dialog, face, reopen) {
  const [ways, why] = [
    h("div", { class: "details" }, h("p", { class: "faint" }, "Asking the referee…")),
    h("div", { class: "details" }),
  ];
  const fault = h("p", { class: "notice bad", role: "alert" });
  const panel = h("div", { class: "details", "aria-busy": "true" }, ways, fault, why);
  /** @param {unknown} error */
  const fail = (error) => fill(fault, refusalOf(error).message).scrollIntoView({ block: "nearest" });

  /** @type {(work: Promise<unknown>, again?: boolean) => void} */
  const finish = (work, again) => {
    ways.inert = true;
    work
      .then(() => {
        const open = dialog.open;
        dialog.close();
        if (again && open) reopen();
      }, fail)
      .finally(() => (ways.inert = false));
  };

  const load = async () => {
    await session.idle();
    const { ruling, step, lastStep } = session;
    if (!ruling) return;
    const scene = new Scene(ruling, step);
    const [shown, last] = [scene.places.get(id), placesIn(ruling.verdict.state).get(id)];
    const atEnd = last && (await explain(ruling.document, id));
    const earlier = { ...scene.state, cards: ruling.document.cards };
    const derivation = step === lastStep ? atEnd : shown && (await explain(earlier, id, false));
    if (shown && derivation) {
      fill(face, faceView(shown.thing, scene.cast, derivation));
      fill(
        why,
        (shown.zone === "battlefield" || derivation.steps.length > 0) && derivationView(derivation, scene.cast),
      );
    }
    if (ruling.verdict.question)
      fill(ways, h("p", { class: "faint" }, "Nothing can be played until the open question is answered."));
    else if (!last || !atEnd || ruling.verdict.status === "over") fill(ways);
    else fill(ways, await waysView({ place: last, activated: atEnd.activated, ruling, session, finish }));
  };
  load()
    .catch((error) => {
      fill(ways);
      fail(error);
    })
    .finally(() => panel.removeAttribute("aria-busy"));
  return panel;
}
