/** The box that adds cards to the starting position, and stays open: real ones by name, or any described on the spot. */
/** @import {Position, Ruling, Thing, Zone} from "../types.js" */
/** @import {Match} from "../lines.js" */
/** @import {Session} from "../session.js" */
import { refusalOf } from "../api.js";
import { button, fill, h } from "../dom.js";
import { entriesOf, freshId, nextTimestamp, pinIds, playerIn, put } from "../edits.js";
import { Values, field, openDialog, radios, row, select } from "../forms.js";
import { cardLines, isNamed, matchesOf, parseLine } from "../lines.js";
import { Cast, placesIn } from "../scene.js";
import { ZONES, counted } from "../words.js";
import { nameCompletion, tokenWords } from "./completion.js";
import { definitionFields, definitionIn } from "./definition.js";
import { playerOptions } from "./moves.js";
import { hostField } from "./object.js";

/** @typedef {Match & {count: number, described?: boolean}} Addition */

/**
 * @param {string} player
 * @param {Ruling} ruling
 * @param {Session} session
 */
export function openAddCard(player, ruling, session) {
  const form = h("form");
  const log = h("ul", { class: "added" });
  const fault = h("p", { class: "notice bad", role: "alert" });
  const hosts = h("div", {}, hostField(ruling));
  const description = h("details", { class: "definition" }, h("summary", {}, "Describe a card of your own"));
  /** @param {string} name */
  const search = (name) => matchesOf(name, session.ruling?.document.cards);

  /**
   * Lines are looked up in their turn, so that cards get their timestamps in the order typed, however slow the service is.
   * @param {() => Promise<Addition[]>} find
   */
  const add = (find) => {
    const where = new Values(form);
    fill(fault);
    /** @type {string[]} */
    let said = [];
    /** @type {(position: Position, now: Ruling) => Promise<void>} */ const change = async (position, now) => {
      pinIds(entriesOf(position, now));
      said = (await find()).map((addition) => place(addition, where, position, now));
    };
    return session.edit("start", change).then(
      () => {
        log.prepend(...said.reverse().map((line) => h("li", {}, line)));
        if (session.ruling) fill(hosts, hostField(session.ruling));
      },
      (error) => {
        const message = refusalOf(error).message;
        fill(fault, message);
        if (fault.isConnected) fault.scrollIntoView({ block: "nearest" });
        else session.report(Promise.reject(error));
      },
    );
  };

  /** @type {(typed: string, chosen?: Match) => Promise<void>} */
  const addLine = (typed, chosen) =>
    add(async () => {
      const { count, name } = parseLine(typed);
      const match = chosen ?? (await search(name))[0];
      if (match) return [{ ...match, count }];
      // A misspelled name must be refused, and never become a card with made-up values.
      input.value ||= typed;
      description.open = true;
      throw new Error(`No card goes by “${name}”. Mend the name, or describe the card below.`);
    });

  /** @param {string} text nobody sees the matches for a list, so only whole names count */
  const addList = (text) =>
    add(async () => {
      const { lines, aside } = cardLines(text);
      const found = [];
      const missed = [];
      for (const { count, name } of lines.map(parseLine)) {
        const match = (await search(name)).find((each) => each.token || isNamed(each.name, name));
        if (match) found.push({ ...match, count });
        else missed.push(name);
      }
      fill(
        fault,
        missed.length > 0 && `Not found, and left out: ${missed.join("; ")}. `,
        aside > 0 && `Left out: ${counted(aside, "line")} from outside the deck.`,
      );
      return found;
    });

  const addDescribed = () => {
    const printed = definitionIn(new Values(form));
    const typed = input.value;
    const { count, name } = parseLine(typed);
    if (!name || !printed.type) return fill(fault, "Give the card a name above, and a type line.");
    return add(async () => [{ name, printed, count, described: true }]).then(() => {
      if (input.value === typed && !fault.hasChildNodes()) input.value = "";
    });
  };

  const { view, input } = nameCompletion((typed) => search(parseLine(typed).name), addLine);
  input.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text").trim() ?? "";
    if (!/[\r\n]/.test(text)) return;
    event.preventDefault();
    addList(text);
  });
  const whose = radios("For", "player", playerOptions(ruling.document), player);
  whose.addEventListener("pointerup", () => setTimeout(() => input.focus()));
  description.append(h("div", { class: "details" }, definitionFields(), button("Add as described", addDescribed)));
  form.addEventListener("submit", (event) => event.preventDefault());
  openDialog("Add cards", (dialog) =>
    fill(
      form,
      session.about?.cards === 0 && noCardsView(),
      whose,
      view,
      fault,
      row(field("Where", select("zone", [["", "By its type"], ...ZONES])), hosts),
      h("div", { role: "log", "aria-label": "Cards added" }, log),
      description,
      h(
        "div",
        { class: "actions" },
        button(
          "Done",
          () => {
            if (input.value.trim() && !fault.hasChildNodes() && !description.open) addLine(input.value);
            dialog.close();
          },
          { class: "primary" },
        ),
      ),
    ),
  );
}

export function noCardsView() {
  return h(
    "p",
    { class: "notice warning no-cards" },
    "This service has no card data, so it knows no real cards. Run ",
    h("code", {}, "judgecall cards update"),
    " and start it again, or start it with ",
    h("code", {}, "--cards FILE"),
    ".",
  );
}

/**
 * Puts cards into the position, and says where.
 * @param {Addition} addition
 * @param {Values} where
 * @param {Position} position
 * @param {Ruling} ruling
 */
function place(addition, where, position, ruling) {
  const { name, printed, token, count, described } = addition;
  const player = where.text("player");
  const zone = /** @type {Zone} */ (
    where.text("zone") || (/Instant|Sorcery/.test(printed.type ?? "") ? "hand" : "battlefield")
  );
  const host = zone === "battlefield" ? where.text("attachedTo") || usualHost(addition, ruling) : undefined;
  if (described) position.cards = { ...position.cards, [name]: printed };
  /** @type {Thing} */
  const thing = {
    id: freshId(name, ruling, position),
    ...(token ? printed : { card: name }),
    token: token || (name.endsWith(" Token") && !described) || undefined,
    count: count > 1 ? count : undefined,
    attachedTo: host,
    timestamp: zone === "battlefield" ? nextTimestamp(position) : undefined,
  };
  put(playerIn(position, player), zone, thing);
  const what = `${count > 1 ? `${count} × ` : ""}${name}${token ? ` (${tokenWords(addition)})` : ""}`;
  return `${what} · ${player}’s ${ZONES.get(zone)?.toLowerCase()}${host ? `, on ${Cast.of(ruling).label(host)}` : ""}`;
}

/**
 * An Aura on nothing would die at once (704.5m), so it goes on the newest permanent of the type that it enchants.
 * @param {Addition} addition
 * @param {Ruling} ruling
 */
function usualHost({ printed }, ruling) {
  const wanted = /^Enchant (creature|land|artifact)\b/m.exec(printed.text ?? "")?.[1];
  return [...placesIn(ruling.steps[0].state).values()]
    .filter(({ zone, thing }) => wanted && zone === "battlefield" && thing.current?.type.toLowerCase().includes(wanted))
    .sort((a, b) => (a.thing.timestamp ?? 0) - (b.thing.timestamp ?? 0))
    .at(-1)?.id;
}
