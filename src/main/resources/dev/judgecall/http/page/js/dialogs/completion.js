/** A text field that completes card names. */
import { completeName } from "../api.js";
import { fill, h } from "../dom.js";

const SHOWN = 8;

/**
 * @param {string[]} own the names that the document defines, which come first
 * @param {(known: boolean) => void} told learns whether what stands in the field is a card's name
 */
export function nameCompletion(own, told) {
  const input = h("input", {
    name: "card",
    required: true,
    autocomplete: "off",
    placeholder: "A real card, or any name for your own",
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": "suggestions",
    "aria-expanded": "false",
  });
  const list = h("ul", { id: "suggestions", role: "listbox", "aria-label": "Card names" });
  /** @type {string[]} */
  let names = [];
  let active = -1;

  /** @type {(found: string[], index?: number) => void} */
  const show = (found, index = -1) => {
    [names, active] = [found, index];
    input.setAttribute("aria-expanded", String(names.length > 0));
    input.setAttribute("aria-activedescendant", active < 0 ? "" : `suggestion-${active}`);
    fill(
      list,
      names.map((name, i) =>
        h(
          "li",
          { id: `suggestion-${i}`, role: "option", "aria-selected": String(i === active), click: () => take(name) },
          name,
        ),
      ),
    );
  };
  /** @param {string} name */
  const take = (name) => {
    input.value = name;
    show([]);
    told(true);
  };

  input.addEventListener("input", async () => {
    const typed = input.value;
    const folded = typed.trim().toLowerCase();
    // Without completion the name can still be typed, and saving reports a service that is gone.
    const served = folded ? await completeName(typed).catch(() => []) : [];
    if (input.value !== typed) return;
    const found = [...new Set([...own.filter((name) => name.toLowerCase().includes(folded)), ...served])];
    show(document.activeElement === input ? found.slice(0, SHOWN) : []);
    told(found.some((name) => name.toLowerCase() === folded));
  });
  input.addEventListener("keydown", (event) => {
    if (names.length === 0) return;
    if (event.key === "ArrowDown") show(names, (active + 1) % names.length);
    else if (event.key === "ArrowUp") show(names, (Math.max(active, 0) + names.length - 1) % names.length);
    else if (event.key === "Enter" && active >= 0) take(names[active]);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return h("div", { class: "completion" }, h("label", { class: "field" }, h("span", {}, "Name"), input), list);
}
