title: The next spell of a kind costs less, and the one after does not
note: The effect is used up (601.2f).
source: CR 601.2f
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Cheap Trick: {type: Artifact, cost: "{1}", text: "{T}: The next creature spell you cast this turn costs {2} less to cast."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: nextc, card: Cheap Trick}
    hand:
      - {id: ox, card: Hill Ox}
      - {id: ox2, card: Hill Ox}
    mana: {G: 7}
  - name: Bob
actions:
  - activate: {player: Ann, object: nextc}
  - resolve: all
  - cast: {player: Ann, object: ox}
  - resolve: all
  - cast: {player: Ann, object: ox2}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {G: 1}}
  unread: []
