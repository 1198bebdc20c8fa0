/** The switch for card pictures. They come from the card data's own sites, which then see the reader, so it starts off. */
/** @import {Thing} from "./types.js" */
/** @import {Cast} from "./scene.js" */
import { h } from "./dom.js";

const KEY = "judgecall-pictures";

const switchedOn = () => localStorage.getItem(KEY) !== null;

/**
 * @param {string[]} sites
 * @param {() => void} changed
 */
export function pictureSwitch(sites, changed) {
  const change = () => {
    if (switchedOn()) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, "on");
    changed();
  };
  return (
    sites.length > 0 &&
    h(
      "label",
      { class: "switch" },
      h("input", { type: "checkbox", role: "switch", checked: switchedOn(), change, "data-key": "pictures" }),
      `Card pictures, from ${sites.map((site) => new URL(site).host).join(", ")}`,
    )
  );
}

/**
 * @param {Thing} thing
 * @param {Cast} cast
 */
export function pictureOf(thing, cast) {
  const [front, back = front] = cast.pictures.get(thing.card ?? "") ?? [];
  if (!front || thing.faceDown || !switchedOn()) return null;
  const picture = h("img", { class: "picture", alt: "", src: thing.face === "back" ? back : front });
  picture.addEventListener("error", () => picture.remove());
  return picture;
}
