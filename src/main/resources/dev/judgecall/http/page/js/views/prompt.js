/** Draws the open question. An answer is added to the document's choices, and the document is judged again. */
/** @import {Choice, Question, Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { same, sameQuestion } from "../answers.js";
import { findCards } from "../api.js";
import { ruleView } from "../dialogs/rule.js";
import { button, fill, h, keepingFocus } from "../dom.js";
import { field, numberInput } from "../forms.js";
import { Cast } from "../scene.js";
import { ORDERS, runsOf, wordingOf } from "./picks.js";
import { sentence, withSymbols } from "./text.js";

/** Up to this many answers of several parts each get a button; more are put together by hand. */
const FEW = 6;

/** The service lists no more answers than these. */
const LISTED = 24;

/** @typedef {(pick: Choice["pick"]) => void} Answer */
/** @typedef {ReturnType<typeof wordingOf>} Wording */

/** @type {WeakMap<Ruling, HTMLElement>} kept, so that drawing the page again loses nothing that is half chosen */
const drawn = new WeakMap();

/**
 * @param {Ruling} ruling
 * @param {Question} question
 * @param {Session} session
 */
export function promptView(ruling, question, session) {
  const view = drawn.get(ruling) ?? newPrompt(ruling, question, session);
  drawn.set(ruling, view);
  return view;
}

/**
 * @param {Ruling} ruling
 * @param {Question} question
 * @param {Session} session
 */
function newPrompt(ruling, question, session) {
  const { ask, about } = question;
  const choices = ruling.document.choices ?? [];
  const [done, left] = ORDERS.has(ask)
    ? [0, 1]
    : [choices.length - 1 - choices.findLastIndex((choice) => !sameQuestion(choice, question)), ruling.alike ?? 1];
  const forAll = h("input", { type: "checkbox", name: "repeat" });
  const fault = h("p", { class: "notice bad", role: "alert" });

  /** @type {Answer} A tap made while the last is under way answers the next question, if that reads the same. */
  const answer = (pick) => {
    const choice = { ask, about, pick, repeat: forAll.checked || undefined };
    fill(fault);
    session
      .edit(ruling.document.actions?.length ? "end" : "onward", (position) => (position.choices ??= []).push(choice), {
        onlyIf: ({ verdict: { question: open } }) =>
          !!open && sameQuestion(open, question) && open.text === question.text,
      })
      .catch((error) => fill(fault, error.message).scrollIntoView({ block: "nearest" }));
  };
  const picks = ruling.answers.map((choice) => choice.pick);
  return h(
    "div",
    { class: "prompt", role: "group", "aria-labelledby": "question" },
    h("h3", {}, `${question.player} must choose`, done + left > 1 && ` · ${done + 1} of ${done + left}`),
    h("p", { id: "question" }, sentence(question.text, Cast.of(ruling)), " ", ruleView(question.rule ?? "")),
    left > 1 && h("label", { class: "switch" }, forAll, "The same for all"),
    h("div", { class: "buttons" }, controls(picks, question, wordingOf(question, ruling), answer)),
    fault,
  );
}

/**
 * @param {Choice["pick"][]} picks the first few legal answers
 * @param {Question} question
 * @param {Wording} wording
 * @param {Answer} answer
 */
function controls(picks, { ask, options }, wording, answer) {
  const [first] = picks;
  const all = picks.length < LISTED;
  const parts = options.map(String);
  /** @param {Choice["pick"][]} some */
  const buttons = (some) =>
    some.map((pick) =>
      button(withSymbols(wording.words(pick)), () => answer(pick), { "data-key": `pick:${JSON.stringify(pick)}` }),
    );

  if (ask === "name" || (!all && (ask === "number" || ask === "type"))) return [freeAnswer(ask, parts, answer)];
  if (ORDERS.has(ask) && Array.isArray(first) && first.length === options.length)
    return orderPicker(first, ask, wording, answer);
  if (picks.length <= FEW) return buttons(picks);
  if (picks.some((pick) => pick !== null && typeof pick !== "object")) return buttons(all ? picks : options);
  if (!Array.isArray(first)) return amountPicker(parts, Object(first), ask, wording, answer);
  const lists = picks.filter(Array.isArray);
  if (all && lists.every((list) => list.length <= 1 || new Set(list).size < list.length)) return buttons(picks);
  /** @type {(picked: string[]) => boolean} */
  const fits = (picked) =>
    all
      ? lists.some((list) => same(list.toSorted(), picked.toSorted()))
      : !["discard", "sacrifice"].includes(ask) || picked.length === first.length;
  return listPicker(parts, fits, wording, answer);
}

/**
 * @param {string} ask
 * @param {string[]} options
 * @param {Answer} answer
 */
function freeAnswer(ask, options, answer) {
  const list = h("datalist", { id: "answers" });
  /** @param {string[]} values */
  const suggest = (values) =>
    fill(
      list,
      values.map((value) => h("option", { value })),
    );
  const kind = ask === "number" ? { type: "number", min: 0 } : { list: "answers", autocomplete: "off" };
  const input = h("input", { name: "answer", required: true, ...kind });
  suggest(options);
  if (ask === "name") {
    input.addEventListener("input", async () =>
      suggest((await findCards(input.value).catch(() => [])).map(({ name }) => name)),
    );
  }
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    answer(input.value.trim());
  };
  return h(
    "form",
    { class: "buttons", submit },
    field(`The ${ask}`, input),
    list,
    h("button", { class: "primary" }, "Confirm"),
  );
}

/**
 * Starts from a legal order, with like triggers as one, and lets each be moved up.
 * @param {string[]} usual
 * @param {string} ask
 * @param {Wording} wording
 * @param {Answer} answer
 */
function orderPicker(usual, ask, { counted }, answer) {
  let runs = runsOf(usual);
  const list = h("ol", { class: "order" });
  /** @param {number} i */
  const raise = (i) => {
    runs.splice(i - 1, 2, runs[i], runs[i - 1]);
    keepingFocus(draw);
  };
  const [top, bottom] = ORDERS.get(ask) ?? [];
  const draw = () =>
    fill(
      list,
      runs.map((run, i) =>
        h(
          "li",
          {},
          h("span", {}, counted(run), " ", h("small", {}, i === 0 ? top : i === runs.length - 1 && bottom)),
          i > 0 &&
            button("↑", () => raise(i), { "aria-label": `Move ${counted(run)} up`, "data-key": `raise:${run[0]}` }),
        ),
      ),
    );
  const split = button(
    "One by one",
    () => {
      runs = runs.flat().map((item) => [item]);
      split.remove();
      draw();
    },
    { hidden: runs.length === usual.length },
  );
  return [draw(), split, button("Confirm", () => answer(runs.flat()), { class: "primary" })];
}

/**
 * Lets options be picked one by one, and numbers them in that order.
 * @param {string[]} options
 * @param {(picked: string[]) => boolean} fits whether they could be a whole answer
 * @param {Wording} wording
 * @param {Answer} answer
 */
function listPicker(options, fits, { label }, answer) {
  /** @type {number[]} */
  let picked = [];
  const chosen = () => picked.map((i) => options[i]);
  const confirm = button("Confirm", () => answer(chosen()), { class: "primary", disabled: !fits([]) });
  const buttons = options.map((option, i) =>
    button(
      withSymbols(label(option)),
      () => {
        picked = picked.includes(i) ? picked.filter((other) => other !== i) : [...picked, i];
        confirm.disabled = !fits(chosen());
        buttons.forEach((each, j) => {
          each.setAttribute("aria-pressed", String(picked.includes(j)));
          fill(each, picked.includes(j) && `${picked.indexOf(j) + 1}. `, withSymbols(label(options[j])));
        });
      },
      { "aria-pressed": "false" },
    ),
  );
  return [...buttons, confirm];
}

/**
 * @param {string[]} options
 * @param {Record<string, number>} usual
 * @param {string} ask
 * @param {Wording} wording
 * @param {Answer} answer
 */
function amountPicker(options, usual, ask, { label }, answer) {
  const inputs = options.map((option) => numberInput(option, usual[option] ?? 0, 0));
  const amounts = () => Object.fromEntries(inputs.map((input) => [input.name, Number(input.value)]));
  /** @param {Record<string, number>} shares */
  const sum = (shares) => Object.values(shares).reduce((total, share) => total + share, 0);
  const confirm = button("Confirm", () => answer(amounts()), { class: "primary" });
  const rest = h("span", { role: "status" });
  const check = () => {
    // A payment's parts differ in worth, so only a division has a fixed total.
    const spare = ask === "pay" ? 0 : sum(usual) - sum(amounts());
    confirm.disabled = spare !== 0 || !inputs.every((input) => input.validity.valid);
    fill(rest, spare !== 0 && (spare > 0 ? `${spare} still to give` : `${-spare} too many`));
  };
  inputs.forEach((input) => input.addEventListener("input", check));
  return [...inputs.map((input) => field(withSymbols(label(input.name)), input)), confirm, rest];
}
