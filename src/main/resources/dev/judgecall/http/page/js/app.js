/** Starts the page, and draws it again whenever the session changes. */
/** @import {Ruling} from "./types.js" */

import { keepHistory, watchHistory } from "./back.js";
import { noCardsView, openAddCard } from "./dialogs/add-card.js";
import { FEATURED, openExample, openGallery } from "./dialogs/gallery.js";
import { openGame } from "./dialogs/game.js";
import { playForm, slotMoves } from "./dialogs/moves.js";
import { openObject } from "./dialogs/object.js";
import { addPlayer, openPlayer } from "./dialogs/player.js";
import { openShare } from "./dialogs/share.js";
import { betweenTaps, button, fill, find, h, keepingFocus } from "./dom.js";
import { Editor } from "./editor.js";
import { openForm } from "./forms.js";
import { fromFragment, toFragment } from "./link.js";
import { pictureSwitch } from "./pictures.js";
import { Scene } from "./scene.js";
import { Session } from "./session.js";
import { assumedView } from "./views/assumed.js";
import { givenView } from "./views/given.js";
import { nextView } from "./views/play.js";
import { nowView, stepperView, summaryView, timelineView } from "./views/ruling.js";
import { slotsView } from "./views/slots.js";
import { tableView } from "./views/table.js";

const EMPTY_TABLE = "players:\n  - name: Ann\n  - name: Bob\n";

const session = new Session(betweenTaps(() => keepingFocus(draw)));
const editor = new Editor(session);

function draw() {
  const { ruling, fault, step } = session;
  editor.draw();
  fill(find("#alert"), alertView());
  for (const part of ["#ruling", "#table"]) find(part).inert = fault !== null;
  find("#stage").classList.toggle("stale", fault !== null);
  find("#ruling").classList.toggle("stale", fault !== null);
  find("#undo").toggleAttribute("disabled", session.undoDepth === 0);
  if (ruling) {
    document.title = `${ruling.document.title ?? "Your position"} · Judgecall`;
    fill(find("#summary"), summaryView(ruling), assumedView(ruling, session), givenView(ruling, session));
    fill(find("#stepper"), stepperView(session));
    fill(find("#now"), nowView(ruling, step));
    fill(find("#timeline"), timelineView(ruling, session));
    fill(find("#next"), nextView(ruling, session));
    fill(find("#table"), sceneView(ruling));
    fill(
      find("#about"),
      session.about?.cards === 0 && noCardsView(),
      pictureSwitch(session.about?.pictures ?? [], () => session.show(session.step)),
    );
    find("#dock").classList.toggle("at-end", step === session.lastStep);
    revealStep();
  }
  find("main").setAttribute("aria-busy", String(session.pending > 0));
  if (session.pending === 0) keepHistory();
  rememberInAddress();
}

/** @param {Ruling} ruling */
function sceneView(ruling) {
  const scene = new Scene(ruling, session.step);
  if (ruling.document.game === "skirmish") {
    return slotsView(scene, (slot, player) => {
      const form = playForm(slotMoves(slot, player, ruling), ruling, session);
      if (form) openForm({ ...form, title: `${player}’s side of slot ${slot + 1}` });
    });
  }
  return tableView(scene, {
    object: (id) => openObject(id, ruling, session),
    player: (name) => openPlayer(name, ruling, session),
    addCard: (name) => openAddCard(name, ruling, session),
    addPlayer: () => session.report(session.edit("start", addPlayer)),
    game: () => openGame(ruling, session),
  });
}

function alertView() {
  const { fault, mishap } = session;
  if (!fault) return mishap && h("p", { class: "notice bad" }, mishap);
  const { line = 0, path = "" } = fault.faults[0] ?? {};
  const show = () => {
    showSource(true);
    editor.goTo(line);
  };
  return h(
    "p",
    { class: "notice bad" },
    h("strong", {}, "No ruling: "),
    `${path && `${path}: `}${fault.message} `,
    line
      ? button(`Go to line ${line}`, show, { class: "link" })
      : button("Try again", () => session.refresh(), { class: "link" }),
  );
}

let revealed = 0;
let refusals = 0;

/** Brings the step into view in its list, on the table the first thing that it changed, and any new refusal. */
function revealStep() {
  if (session.step !== revealed) {
    const change =
      document.querySelector("#table .rule") ?? document.querySelector("#table :is(.changed, ins, .priority)");
    change?.closest("button, .seat")?.scrollIntoView({ block: "nearest" });
  }
  revealed = session.step;
  const refused = document.querySelectorAll("#summary .refused");
  if (refused.length > refusals) refused[refused.length - 1].scrollIntoView({ block: "nearest" });
  refusals = refused.length;
  const list = find("#timeline");
  const current = find("#timeline > [aria-current]");
  const lowest = current.offsetTop + current.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(current.offsetTop, Math.max(list.scrollTop, lowest));
}

let remembered = "";

/** Keeps the address up to date, so that a reload loses nothing. */
async function rememberInAddress(again = false) {
  const { text } = session;
  if ((text === remembered && !again) || !(remembered || session.undoDepth > 0)) return;
  remembered = text;
  const fragment = await toFragment(text);
  if (text === session.text) history.replaceState(history.state, "", fragment);
}

/** @param {boolean} shown */
function showSource(shown) {
  find("#source").hidden = !shown;
  find("#toggle-source").setAttribute("aria-pressed", String(shown));
}

async function openAddress() {
  try {
    const text = await fromFragment(location.hash);
    await (text === null ? openExample(FEATURED[0], session) : session.open(() => text));
  } catch (error) {
    if (!session.ruling) await session.open(() => EMPTY_TABLE);
    throw error;
  }
}

find("#examples").addEventListener("click", () => openGallery(session));
find("#new").addEventListener("click", () => session.open(() => EMPTY_TABLE));
find("#undo").addEventListener("click", () => session.undo());
find("#share").addEventListener("click", () => openShare(session.text));
find("#toggle-source").addEventListener("click", () => {
  showSource(!!find("#source").hidden);
  find("#source").scrollIntoView({ block: "nearest" });
});
watchHistory(
  session,
  () => rememberInAddress(true),
  () => session.report(openAddress()),
);
addEventListener("keydown", (event) => {
  const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const typing = event.target instanceof Element && event.target.closest("input, textarea, select, dialog");
  if (move && !typing && !event.altKey && !event.metaKey && !event.ctrlKey) session.show(session.step + move);
});
showSource(matchMedia("(min-width: 761px)").matches);
session.report(openAddress().finally(() => session.introduce()));
