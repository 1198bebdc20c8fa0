/** Draws the open question. An answer is added to the document's choices, and the document is judged again. */
/** @import {Choice, Question, Ruling} from "../types.js" */
/** @import {Session} from "../session.js" */
import { button, fill, h } from "../dom.js";
import { field, numberInput } from "../forms.js";
import { Cast, placesIn } from "../scene.js";
import { sentence } from "./ruling.js";

/** Up to this many answers of several parts each get a button; more are put together by hand. */
const FEW = 6;

const PLAIN = new Map([
  ["commander command", "Command zone"],
  ["commander stay", "Let it go there"],
  ["may true", "Yes"],
  ["may false", "No"],
]);

/** @typedef {(pick: Choice["pick"]) => void} Answer */
/** @typedef {(option: string | boolean) => string} Label */

/**
 * @param {Ruling} ruling
 * @param {Question} question
 * @param {Session} session
 */
export function promptView(ruling, question, session) {
  const cast = Cast.of(ruling);
  const { ask, about } = question;
  const { zone, thing } = placesIn(ruling.verdict.state).get(about) ?? {};
  const resting = ask === "commander" && (zone === "graveyard" || zone === "exile") && thing?.justArrived;
  /** @type {Label} */
  const label = (option) =>
    resting && option === "stay" ? `Stay in ${zone}` : (PLAIN.get(`${ask} ${option}`) ?? cast.label(String(option)));
  /** @type {Answer} */
  const answer = (pick) => {
    if (session.pending > 0) return;
    session.report(session.edit("onward", (position) => (position.choices ??= []).push({ ask, about, pick })));
  };
  return h(
    "div",
    { class: "prompt", role: "group", "aria-labelledby": "question" },
    h("h3", {}, `${question.player} must choose`),
    h("p", { id: "question" }, sentence(question.text, cast)),
    controls(
      ruling.answers.map((choice) => choice.pick),
      question,
      label,
      answer,
    ),
  );
}

/**
 * @param {Choice["pick"][]} picks the first few legal answers
 * @param {Question} question
 * @param {Label} label
 * @param {Answer} answer
 */
function controls(picks, { ask, options }, label, answer) {
  const [first] = picks;
  if (typeof first !== "object")
    return h(
      "div",
      { class: "buttons" },
      options.map((option) => button(label(option), () => answer(option))),
    );
  if (picks.length > FEW)
    return Array.isArray(first)
      ? listPicker(options.map(String), label, answer)
      : amountPicker(options.map(String), first, label, answer);
  /** @param {Choice["pick"]} pick */
  const words = (pick) =>
    Array.isArray(pick)
      ? pick.map(label).join(ask === "order" || ask === "timestamps" ? ", then " : ", ") || "None"
      : Object.entries(pick)
          .map(([to, amount]) => `${amount} to ${label(to)}`)
          .join(", ");
  return h(
    "div",
    { class: "buttons" },
    picks.map((pick) => button(words(pick), () => answer(pick))),
  );
}

/**
 * Lets options be picked one by one, and numbers them in that order.
 * @param {string[]} options
 * @param {Label} label
 * @param {Answer} answer
 */
function listPicker(options, label, answer) {
  /** @type {number[]} */
  let picked = [];
  const buttons = options.map((option, i) =>
    button(
      label(option),
      () => {
        picked = picked.includes(i) ? picked.filter((other) => other !== i) : [...picked, i];
        buttons.forEach((each, j) => {
          each.setAttribute("aria-pressed", String(picked.includes(j)));
          fill(each, picked.includes(j) && `${picked.indexOf(j) + 1}. `, label(options[j]));
        });
      },
      { "aria-pressed": "false" },
    ),
  );
  return h(
    "div",
    { class: "buttons" },
    buttons,
    button("Confirm", () => answer(picked.map((i) => options[i])), { class: "primary" }),
  );
}

/**
 * @param {string[]} options
 * @param {Record<string, number>} usual
 * @param {Label} label
 * @param {Answer} answer
 */
function amountPicker(options, usual, label, answer) {
  const inputs = options.map((option) => numberInput(option, usual[option] ?? 0, 0));
  const confirm = () => answer(Object.fromEntries(inputs.map((input) => [input.name, Number(input.value)])));
  return h(
    "div",
    { class: "buttons" },
    inputs.map((input) => field(label(input.name), input)),
    button("Confirm", confirm, { class: "primary" }),
  );
}
