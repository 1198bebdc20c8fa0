// The part of docs/session.schema.json that this host uses.

export type Pick = string | boolean | null | string[] | Record<string, number>;

export type Action =
  | { pass: string }
  | { playLand: { player: string; object: string } }
  | { cast: { player: string; object: string; targets?: string[] } }
  | { activate: { player: string; object: string; ability?: number | string; targets?: string[] } }
  | { attack: Record<string, string> }
  | { block: Record<string, string> }
  | { setDamage: { object: string; amount: number } };

export interface Update {
  status: "settled" | "waiting" | "over";
  result: "ongoing" | "win" | "draw";
  winners: string[];
  events: { type: string; rule: string; subject: string; text: string }[];
  question?: { ask: string; about: string; player: string; text: string };
  refused: { rule: string; text: string }[];
  unread: { card: string; text: string }[];
}

export interface Permanent {
  id: string;
  tapped?: boolean;
  summoningSick?: boolean;
  attacking?: string;
  current: { type: string };
}

interface Method<Params, Result> {
  params: Params;
  result: Result;
}

export interface Methods {
  start: Method<{ document: object | string }, Update & { game: string }>;
  apply: Method<{ game: string; action: Action }, Update>;
  answer: Method<{ game: string; pick: Pick }, Update>;
  answers: Method<{ game: string; limit?: number }, { picks: Pick[]; complete: boolean }>;
  plays: Method<{ game: string }, { plays: Action[]; complete: boolean }>;
  glance: Method<
    { game: string },
    {
      life: Record<string, number>;
      priority: string | null;
      turn: { number: number; active: string; step: string };
      stack: object[];
    }
  >;
  state: Method<{ game: string }, { players: { name: string; battlefield: Permanent[] }[] }>;
  close: Method<{ game: string }, object>;
  echo: Method<{ text: string }, { text: string }>;
}
