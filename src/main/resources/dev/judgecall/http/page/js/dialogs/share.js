/** Gives out the link that holds the position. */
import { button, fill, h } from "../dom.js";
import { field, openDialog } from "../forms.js";
import { toFragment } from "../link.js";

/** @param {string} text */
export async function openShare(text) {
  const url = new URL(await toFragment(text), location.href).href;
  const input = h("input", { name: "link", value: url, readonly: true });
  const said = h("span", { role: "status" });
  const copy = async () => {
    input.select();
    try {
      await navigator.clipboard.writeText(url);
      fill(said, "Copied.");
    } catch {
      fill(said, "This browser does not let the page copy. The link is selected for you.");
    }
  };
  openDialog("Share this position", () => [
    h(
      "p",
      {},
      "The link holds the whole position, with its actions and answers. The service stores nothing, so whoever can reach it can open the link at any time.",
    ),
    field("Link", input),
    h("div", { class: "actions" }, said, button("Copy", copy, { class: "primary" })),
  ]);
  input.select();
}
