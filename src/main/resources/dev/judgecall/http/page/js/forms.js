/** Forms in a modal dialog, and their fields. */
/** @import {Content} from "./dom.js" */
/** @import {Counts} from "./types.js" */
import { keepHistory } from "./back.js";
import { button, fill, h } from "./dom.js";

/** What a form holds. */
export class Values {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.data = new FormData(form);
  }

  /** @param {string} name */
  text(name) {
    return String(this.data.get(name) ?? "").trim();
  }

  /** @param {string} name an empty field gives undefined, which leaves its key out of a document */
  number(name) {
    return this.text(name) === "" ? undefined : Number(this.text(name));
  }

  /** @param {string} name */
  all(name) {
    return this.data.getAll(name).map(String);
  }

  /** @returns {Counts} what {@link countersField} holds */
  counters() {
    const counts = this.all("counter-count");
    return Object.fromEntries(
      this.all("counter-kind").flatMap((kind, i) =>
        kind.trim() && counts[i] ? [[kind.trim(), Number(counts[i])]] : [],
      ),
    );
  }
}

/**
 * @typedef {object} Form
 * @property {Content} content
 * @property {string} submit
 * @property {(values: Values) => unknown} save if it throws, the dialog stays open and shows why
 * @property {{label: string, run: () => unknown}} [remove]
 */

/**
 * Opens a dialog, which closes itself on Escape.
 * @param {string} title
 * @param {(dialog: HTMLDialogElement) => Content} content
 */
export function openDialog(title, content) {
  const opener = document.activeElement?.getAttribute("data-key");
  const dialog = h("dialog", { "aria-label": title });
  dialog.addEventListener("close", () => {
    dialog.remove();
    // The table may have been drawn anew, so that the browser cannot give the focus back.
    const heir = opener && document.querySelector(`[data-key="${CSS.escape(opener)}"]`);
    if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
  });
  const close = button("×", () => dialog.close(), { class: "close", "aria-label": "Close" });
  document.body.append(fill(dialog, h("h2", {}, title), content(dialog), close));
  dialog.showModal();
  keepHistory();
  return dialog;
}

/** @param {string} message the service's, which is written for someone who edits a document */
function inFormWords(message) {
  return message.replace("define it under `cards`", "describe it above").replace(/^./, (first) => first.toUpperCase());
}

/**
 * @param {Form} form
 * @param {HTMLDialogElement} dialog
 */
function formView({ content, submit, save, remove }, dialog) {
  const fault = h("p", { class: "notice bad", role: "alert" });
  let busy = false;
  /** @param {() => unknown} work */
  const attempt = async (work) => {
    if (busy) return;
    busy = true;
    try {
      await work();
      dialog.close("saved");
    } catch (error) {
      fill(fault, inFormWords(error instanceof Error ? error.message : String(error)));
      fault.scrollIntoView({ block: "nearest" });
    }
    busy = false;
  };
  const form = h(
    "form",
    {},
    content,
    fault,
    h(
      "div",
      { class: "actions" },
      remove && button(remove.label, () => attempt(remove.run), { class: "danger" }),
      button("Cancel", () => dialog.close()),
      h("button", { class: "primary" }, submit),
    ),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(() => save(new Values(form)));
  });
  return form;
}

/**
 * @param {Form & {title: string}} form
 * @returns {Promise<boolean>} whether it was saved
 */
export function openForm(form) {
  const dialog = openDialog(form.title, (own) => formView(form, own));
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === "saved")));
}

/**
 * Opens a dialog with one form in view at a time.
 * @param {string} title
 * @param {Content} lead what stands above all of them
 * @param {((Form | {view: (dialog: HTMLDialogElement) => HTMLElement}) & {tab: string})[]} forms
 * @param {number} first
 */
export function openTabs(title, lead, forms, first) {
  openDialog(title, (dialog) => {
    const views = forms.map((form) => ("view" in form ? form.view(dialog) : formView(form, dialog)));
    const tabs = forms.map((form, i) => button(form.tab, () => show(i)));
    /** @param {number} index */
    const show = (index) =>
      views.forEach((view, i) => {
        view.hidden = i !== index;
        tabs[i].setAttribute("aria-pressed", String(i === index));
      });
    show(Math.min(first, forms.length - 1));
    return [h("div", { class: "lead" }, lead), forms.length > 1 && h("div", { class: "tabs" }, tabs), views];
  });
}

/** @type {(label: Content, control: HTMLElement) => HTMLElement} */
export const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/** @type {(...fields: Content[]) => HTMLElement} */
export const row = (...fields) => h("div", { class: "row" }, ...fields);

/** @type {(name: string, value?: string | number, placeholder?: string) => HTMLInputElement} */
export const textInput = (name, value, placeholder) => h("input", { name, value, placeholder, autocomplete: "off" });

/** @type {(name: string, value?: number, min?: number) => HTMLInputElement} */
export const numberInput = (name, value, min) => h("input", { name, value, min, type: "number" });

/** @type {(name: string, options: Iterable<readonly [value: string, label: string]>, chosen?: string) => HTMLSelectElement} */
export const select = (name, options, chosen) =>
  h(
    "select",
    { name },
    [...options].map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );

/** @type {(legend: string, name: string, options: Iterable<readonly [value: string, label: string]>, chosen?: string[]) => HTMLElement} */
export const checkboxes = (legend, name, options, chosen = []) =>
  h(
    "fieldset",
    { class: "checks" },
    h("legend", {}, legend),
    [...options].map(([value, label]) =>
      h("label", {}, h("input", { type: "checkbox", name, value, checked: chosen.includes(value) }), label),
    ),
  );

/** @type {(legend: string, name: string, options: (readonly [value: string, label: Content])[], chosen?: string) => HTMLElement} */
export const radios = (legend, name, options, chosen) =>
  h(
    "fieldset",
    { class: "radios" },
    h("legend", {}, legend),
    options.map(([value, label]) =>
      h(
        "label",
        {},
        h("input", {
          type: "radio",
          name,
          value,
          required: true,
          checked: value === chosen,
          "data-key": `${name}:${value}`,
        }),
        h("span", {}, label),
      ),
    ),
  );

/**
 * Rows of a kind and a number: those that are there, the usual kinds, and more on request.
 * @param {Counts | undefined} counters
 * @param {string[]} usual
 */
export function countersField(counters, usual) {
  const counts = new Map(Object.entries(counters ?? {}));
  /** @param {string} kind */
  const pair = (kind) =>
    h(
      "span",
      { class: "pair" },
      h("input", { name: "counter-kind", value: kind, placeholder: "kind", "aria-label": "Kind of counter" }),
      h("input", {
        name: "counter-count",
        type: "number",
        min: 0,
        value: counts.get(kind),
        placeholder: "–",
        "aria-label": `${kind} counters`,
      }),
    );
  const more = button(
    "+ Another kind",
    () => {
      const added = pair("");
      more.before(added);
      added.querySelector("input")?.focus();
    },
    { class: "link" },
  );
  return h(
    "fieldset",
    { class: "counters" },
    h("legend", {}, "Counters"),
    [...new Set([...usual, ...counts.keys()])].map(pair),
    more,
  );
}
