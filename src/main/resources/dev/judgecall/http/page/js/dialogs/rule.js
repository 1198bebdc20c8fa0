/** A rule's number, which opens its text. */
import { fetchRule, refusalOf } from "../api.js";
import { button, fill, h } from "../dom.js";
import { openDialog } from "../forms.js";
import { withSymbols } from "../views/text.js";

/** @param {string} rule house rules and Skirmish's have no place in the rulebook */
export function ruleView(rule) {
  return /^\d{3}(\.\d+[a-z]*)?$/.test(rule)
    ? button(rule, () => openRule(rule), { class: "rule", "aria-label": `Rule ${rule}`, "aria-haspopup": "dialog" })
    : h("span", { class: rule && "rule" }, rule);
}

/** @param {string} number */
async function openRule(number) {
  const body = h("div", { class: "official", "aria-busy": "true" }, "Loading…");
  openDialog(`Rule ${number}`, () => body);
  try {
    const { title, text, subrules } = await fetchRule(number);
    const parent = /^(.*\d)[a-z]+$/.exec(number)?.[1];
    fill(
      body,
      title && h("p", {}, h("strong", {}, title)),
      text
        ? h("p", { class: "text" }, withSymbols(text))
        : h(
            "p",
            { class: "notice warning" },
            "The service has no official text for this rule. Start it with ",
            h("code", {}, "--rulebook FILE"),
            ", the TXT edition of the Comprehensive Rules from magic.wizards.com/rules.",
          ),
      subrules.map((each) => h("p", { class: "text" }, h("b", {}, each.rule), " ", withSymbols(each.text ?? ""))),
      text && parent && h("p", {}, "Part of ", ruleView(parent)),
    );
  } catch (error) {
    fill(body, h("p", { class: "notice bad" }, refusalOf(error).message));
  }
  body.removeAttribute("aria-busy");
}
