title: A spell of another kind does not use up a reduction
note: The effect waits for a creature spell (601.2f).
source: CR 601.2f
tags: [casting, total-cost, near-miss]
options: {mana: tracked}
cards:
  Cheap Trick: {type: Artifact, cost: "{1}", text: "{T}: The next creature spell you cast this turn costs {2} less to cast."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Plain Relic: {type: Artifact, cost: "{1}"}
players:
  - name: Ann
    battlefield:
      - {id: nextc, card: Cheap Trick}
    hand:
      - {id: ox, card: Hill Ox}
      - {id: relic, card: Plain Relic}
    mana: {G: 4}
  - name: Bob
actions:
  - activate: {player: Ann, object: nextc}
  - resolve: all
  - cast: {player: Ann, object: relic}
  - resolve: all
  - cast: {player: Ann, object: ox}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {G: 1}}
  unread: []
