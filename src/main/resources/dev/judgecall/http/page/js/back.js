/** Makes the browser's Back close a dialog or undo, by keeping an entry in its history for each of them. */
/** @import {Session} from "./session.js" */

/** The entries below this one were made before the page was loaded. */
const floor = Number(history.state?.depth ?? 0);
let depth = floor;
let undoable = () => 0;

const openDialogs = () => /** @type {HTMLDialogElement[]} */ ([...document.querySelectorAll("dialog[open]")]);

/** Adds the entries that are lacking. Browsers skip any that no tap led to, so none is added in answer to Back itself. */
export function keepHistory() {
  while (depth < floor + undoable() + openDialogs().length) history.pushState({ depth: ++depth }, "");
}

/**
 * @param {Session} session
 * @param {() => void} moved learns that the address is now that of another entry
 * @param {() => void} entered learns that someone has entered another link
 */
export function watchHistory(session, moved, entered) {
  undoable = () => session.undoDepth;
  history.replaceState({ depth }, "");
  addEventListener("popstate", ({ state }) => {
    if (!state) return;
    if (state.depth < floor) return location.reload();
    for (; depth > state.depth; depth--) {
      const dialog = openDialogs().at(-1);
      if (dialog) dialog.close();
      else session.undo();
    }
    depth = state.depth;
    moved();
  });
  addEventListener("hashchange", () => {
    if (history.state) return;
    history.replaceState({ depth: ++depth }, "");
    entered();
  });
}
