title: The player picks the kind of counter that a cost removes
note: Any kind pays it (118.3).
source: CR 118.3
tags: [casting, activating]
cards:
  Counter Clerk: {type: Creature — Advisor, cost: "{W}", power: 1, toughness: 1, text: "Remove a counter from a creature you control: You gain 2 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: clerk, card: Counter Clerk}
      - {id: bear, card: Moss Bear, counters: {flying: 1, shield: 1}}
  - name: Bob
actions:
  - activate: {player: Ann, object: clerk}
  - resolve: all
choices:
  - {ask: cost, pick: flying}
expect:
  status: settled
  refused: []
  objects:
    bear: {counters: {shield: 1}}
  players:
    Ann: {life: 22}
  unread: []
