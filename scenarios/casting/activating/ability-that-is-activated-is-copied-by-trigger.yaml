title: An ability that is activated is copied by a trigger
note: The trigger finds it on the stack (602.2, 707.10).
source: CR 602.2, 707.10
tags: [casting, activating]
cards:
  Twin Rings: {type: Artifact, cost: "{3}", text: "Whenever you activate an ability, if it isn't a mana ability, copy that ability."}
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: rings, card: Twin Rings}
      - {id: monk, card: Tea Monk}
  - name: Bob
actions:
  - activate: {player: Ann, object: monk}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 22}
  unread: []
