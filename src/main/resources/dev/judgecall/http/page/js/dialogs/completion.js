/** A text field that completes card names, and is empty again as soon as one is taken. */
/** @import {Match} from "../lines.js" */
import { fill, h } from "../dom.js";
import { withSymbols } from "../views/text.js";
import { COLORS } from "../words.js";

const SHOWN = 6;

/**
 * @param {(typed: string) => Promise<Match[]>} search
 * @param {(typed: string, match?: Match) => void} taken gets no match on Enter, unless the arrow keys chose one
 */
export function nameCompletion(search, taken) {
  const input = h("input", {
    name: "card",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "enter",
    autofocus: true,
    placeholder: "4 Forest, 2 Soldier token, or paste a list",
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": "suggestions",
    "aria-expanded": "false",
  });
  const list = h("ul", { id: "suggestions", role: "listbox", "aria-label": "Card names", hidden: true });
  /** @type {Match[]} */
  let matches = [];
  let active = 0;

  /** @type {(found: Match[], index?: number) => void} */
  const show = (found, index = 0) => {
    [matches, active] = [found, index];
    list.hidden = found.length === 0;
    input.setAttribute("aria-expanded", String(found.length > 0));
    if (found.length > 0) input.setAttribute("aria-activedescendant", `suggestion-${active}`);
    else input.removeAttribute("aria-activedescendant");
    fill(
      list,
      found.map((match, i) =>
        h(
          "li",
          { id: `suggestion-${i}`, role: "option", "aria-selected": String(i === active), click: () => take(match) },
          match.name,
          h("small", {}, withSymbols(match.token ? tokenWords(match) : match.printed.cost)),
        ),
      ),
    );
  };
  /** @param {Match} [match] */
  const take = (match) => {
    const typed = input.value;
    input.value = "";
    show([]);
    if (typed.trim()) taken(typed, match);
  };

  let searching = false;
  input.addEventListener("input", async () => {
    active = 0;
    if (searching) return;
    searching = true;
    // One search at a time, and then one for whatever has been typed meanwhile.
    for (let typed; typed !== input.value;) {
      typed = input.value;
      // Without completion the name can still be typed, and adding it reports a service that is gone.
      const found = await search(typed).catch(() => []);
      if (typed === input.value) show(document.activeElement === input ? found.slice(0, SHOWN) : []);
    }
    searching = false;
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter") take(active > 0 ? matches[active] : undefined);
    else if (matches.length === 0) return;
    else if (event.key === "ArrowDown") show(matches, (active + 1) % matches.length);
    else if (event.key === "ArrowUp") show(matches, (active + matches.length - 1) % matches.length);
    else if (event.key === "Escape") show([]);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault());
  const view = h(
    "div",
    { class: "completion" },
    h("label", { class: "field" }, h("span", {}, "Card, then Enter"), input),
    list,
  );
  return { view, input };
}

/** @param {Match} match */
export function tokenWords({ printed: { power, toughness, colors = [], type = "", text } }) {
  const words = [
    `${power}/${toughness}`,
    ...colors.map((letter) => COLORS.get(letter)),
    /Artifact/.test(type) && "artifact",
    text,
  ];
  return words.filter(Boolean).join(" ").toLowerCase();
}
