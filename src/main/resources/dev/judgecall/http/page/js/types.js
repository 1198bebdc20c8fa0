/**
 * The shapes of the service's replies, as far as the page uses them. /openapi.json has them whole.
 *
 * @typedef {"battlefield" | "hand" | "library" | "graveyard" | "exile" | "command"} Zone
 * @typedef {Record<string, number>} Counts
 * @typedef {{name?: string, type?: string, cost?: string, text?: string, colors?: string[], back?: Printed,
 *   power?: number | string, toughness?: number | string, loyalty?: number | string, defense?: number | string}} Printed
 * @typedef {{controller: string, power: number | null, toughness: number | null, type: string, colors: string[],
 *   keywords: string[]}} Current
 * @typedef {"tapped" | "commander" | "token" | "faceDown" | "phasedOut" | "summoningSick" | "deathtouched"} Flag
 * @typedef {Printed & Partial<Record<Flag, boolean>> & {id?: string, card?: string, count?: number, unknown?: number,
 *   owner?: string, face?: string, damage?: number, counters?: Counts, attachedTo?: string, attacking?: string,
 *   blocking?: string[], protector?: string, sector?: string, regenerationShields?: number, commanderCasts?: number,
 *   justArrived?: boolean, timestamp?: number, copyOf?: string, current?: Current}} Thing
 * @typedef {Thing & {source?: string, controller?: string, targets?: string[]}} Stacked
 * @typedef {Partial<Record<Zone, Thing[] | number>> & {name: string, life?: number, lost?: boolean, team?: string,
 *   speed?: number, counters?: Counts, commanderDamage?: Counts, passed?: boolean, roundsWon?: number}} Player
 * @typedef {{number?: number, active?: string, step?: string, priority?: string, passed?: string[]}} Turn
 * @typedef {{id: string, power: number, onDeath?: Record<string, {to: string, amount: number}>[]}} Unit
 * @typedef {Record<string, unknown>} Action
 * @typedef {{ask: string, about?: string, pick: string | boolean | string[] | Counts | null, repeat?: boolean}} Choice
 * @typedef {{player: string, object: string, ability?: number, do?: string, face?: string, with?: string[] | string,
 *   modes?: number[], x?: number, targets?: string[], divide?: number[]}} Play
 * @typedef {{game?: string, title?: string, note?: string, variants?: string[], cards?: Record<string, Printed>,
 *   players: Player[], turn?: Turn, stack?: Stacked[], triggers?: Stacked[], slots?: Record<string, Unit>[],
 *   effects?: {object?: string | string[], text: string, until?: string}[], delayed?: {at: string, text: string}[],
 *   options?: {seed?: number}, actions?: Action[], choices?: Choice[]}} Position
 * @typedef {{type: string, rule: string, subject: string, text: string, pass?: number}} GameEvent
 * @typedef {{ask: string, about: string, player: string, options: (string | boolean)[], text: string,
 *   rule?: string}} Question
 * @typedef {{action: number, rule: string, text: string}} Refused
 * @typedef {{subject: string, rule: string, text: string}} Assumption
 * @typedef {{status: "settled" | "waiting" | "over", winners: string[], events: GameEvent[], state: Position,
 *   rulesEdition: string, question?: Question, refused: Refused[], assumed: Assumption[],
 *   unread: {object: string, card: string, text: string}[]}} Verdict
 * @typedef {{from: number, to: number, action?: number, state: Position,
 *   abilities?: Record<string, {printed: string[], current: string[]}>}} Step
 * @typedef {{kind: string, rule: string, title: string, text: string, from: number | null, to: number | null}} StoryLine
 * @typedef {{line: number, path: string, message: string}} Fault
 * @typedef {{document: Position, named?: Position, cards?: Record<string, Printed>, steps: Step[], answers: Choice[],
 *   notes: Fault[], verdict: Verdict, story: StoryLine[], alike?: number, pictures?: Record<string, string[]>}} Ruling
 * @typedef {{name: string, controller: string, type: string, colors: string[], power: number | null,
 *   toughness: number | null, abilities: string[]}} Traits
 * @typedef {{layer: string, rule: string, ability: string, applies: boolean, text: string, why: string}} LayerStep
 * @typedef {{zone: string, printed: Traits, steps: LayerStep[], result: Traits, activated: string[],
 *   unread: Verdict["unread"], assumed: Assumption[]}} Derivation
 * @typedef {{rule: string, title: string, text: string | null}} OfficialRule
 * @typedef {{cards: number, pictures: string[], rulebook: boolean}} About
 * @typedef {{name: string, title: string, source: string}} Example
 */
export {};
