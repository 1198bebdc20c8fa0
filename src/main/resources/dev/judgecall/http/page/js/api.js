/** Calls the service. Addresses are relative, so that the page also works under a proxy's prefix. */
/** @import {About, Action, Derivation, Example, Fault, OfficialRule, Position, Printed, Ruling, Verdict} from "./types.js" */
import { field, openForm } from "./forms.js";
import { h } from "./dom.js";

const TOKEN = "judgecall-token";

/** A request that gave no result. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {Fault[]} faults
   */
  constructor(message, faults = []) {
    super(message);
    this.faults = faults;
  }
}

/** @param {unknown} error */
export function refusalOf(error) {
  return error instanceof Refusal ? error : new Refusal(error instanceof Error ? error.message : String(error));
}

/**
 * @param {string} path
 * @param {string} [body]
 * @returns {Promise<Response>}
 */
async function call(path, body) {
  const token = sessionStorage.getItem(TOKEN);
  const response = await fetch(path, {
    method: body === undefined ? "GET" : "POST",
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    body,
  }).catch(() => {
    throw new Refusal("The service does not answer. Check that it is still running; your position is kept here.");
  });
  if (response.ok) return response;
  if (response.status === 401 && (await askForToken(token !== null))) return call(path, body);
  const problem = await response
    .json()
    .catch(() => ({ detail: `The service answered with status ${response.status}.` }));
  throw new Refusal(problem.problems?.[0].message ?? problem.detail, problem.problems);
}

/** @param {boolean} again */
function askForToken(again) {
  return openForm({
    title: "This service needs its token",
    content: [
      h(
        "p",
        {},
        again
          ? "That token was not accepted."
          : "Whoever started the service has it. It is kept until you close this tab.",
      ),
      field("Token", h("input", { name: "token", type: "password", required: true, pattern: "[!-~]+" })),
    ],
    submit: "Continue",
    save: (values) => sessionStorage.setItem(TOKEN, values.text("token")),
  });
}

/** @type {(text: string) => Promise<Ruling>} */
export const judge = async (text) => (await call("v1/steps", text)).json();

/** @type {(position: Position) => Promise<string>} */
export const toYaml = async (position) => (await call("v1/convert", JSON.stringify(position))).text();

/** @type {(position: Position) => Promise<Verdict>} */
export const verdictOn = async (position) => (await call("v1/judge", JSON.stringify(position))).json();

/** @type {(position: Position) => Promise<Action[]>} */
export const listPlays = async (position) => (await call("v1/plays", JSON.stringify(position))).json();

/** @type {(position: Position, id: string, check?: boolean) => Promise<Derivation>} */
export const explain = async (position, id, check = true) =>
  (await call(`v1/explain?object=${encodeURIComponent(id)}&check=${check}`, JSON.stringify(position))).json();

/** @type {(typed: string) => Promise<{name: string, printed: Printed}[]>} */
export const findCards = async (typed) => (await call(`v1/cards?printed=true&q=${encodeURIComponent(typed)}`)).json();

/** @type {(typed: string) => Promise<Printed[]>} */
export const findTokens = async (typed) => (await call(`v1/tokens?q=${encodeURIComponent(typed)}`)).json();

/** @type {(number: string) => Promise<OfficialRule & {subrules: OfficialRule[]}>} */
export const fetchRule = async (number) => (await call(`v1/rules/${number}`)).json();

/** @type {() => Promise<About>} */
export const fetchAbout = async () => (await call("v1/about")).json();

/** @type {() => Promise<Example[]>} */
export const listExamples = async () => (await call("v1/examples")).json();

/** @type {(name: string) => Promise<string>} */
export const fetchExample = async (name) => (await call(`v1/examples/${name}`)).text();
