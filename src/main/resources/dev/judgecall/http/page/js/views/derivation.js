/** Draws how an object came by its values, layer by layer. */
/** @import {Derivation, Traits} from "../types.js" */
/** @import {Cast} from "../scene.js" */
import { ruleView } from "../dialogs/rule.js";
import { classes, h } from "../dom.js";
import { COLORS, listed } from "../words.js";
import { sentence, withSymbols } from "./text.js";

/** @type {(values: Traits) => string} */
export const sizeIn = ({ power, toughness }) => (power === null ? "" : `${power}/${toughness}`);

/**
 * @param {Derivation} derivation
 * @param {Cast} cast
 */
export function derivationView(derivation, cast) {
  const { unread, assumed, steps } = derivation;
  return [
    unread.map(({ card, text }) =>
      h("p", { class: "notice warning" }, h("strong", {}, "⚠ Not understood, and left out: "), `${card}, “${text}”`),
    ),
    assumed.map(({ text }) => h("p", { class: "notice warning" }, sentence(text.replaceAll("`", ""), cast))),
    steps.length > 0
      ? layersView(derivation, cast)
      : unread.length === 0 && h("p", { class: "faint" }, "No effect applies to it: it is as printed."),
  ];
}

/**
 * @param {Derivation} derivation
 * @param {Cast} cast
 */
function layersView({ printed, steps, result }, cast) {
  /** @type {(heading: string, values: Traits) => HTMLElement} */
  const end = (heading, values) => {
    const colors = listed(values.colors.map((letter) => COLORS.get(letter) ?? letter)) || "colorless";
    const whose = printed.controller === result.controller ? "" : `, under ${values.controller}`;
    return h(
      "li",
      {},
      h("b", {}, heading),
      h("span", {}, h("b", {}, sizeIn(values)), ` ${colors} ${values.type}${whose}`),
    );
  };
  return h(
    "section",
    { class: "derivation" },
    h("h3", {}, sizeIn(result) ? `Why it is ${sizeIn(result)}` : "Why it is so"),
    h(
      "ol",
      {},
      end("Printed", printed),
      steps.map(({ layer, rule, text, ability, why, applies }) =>
        h(
          "li",
          { class: classes(!applies && "faint") },
          h("span", {}, layer === "rules" ? "Rules" : `Layer ${layer}`, " ", ruleView(rule)),
          h(
            "span",
            {},
            sentence(text, cast),
            ability && h("q", {}, withSymbols(ability)),
            why && h("small", {}, sentence(why, cast)),
          ),
        ),
      ),
      end("Now", result),
    ),
  );
}
