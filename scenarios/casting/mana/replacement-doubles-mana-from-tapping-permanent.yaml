title: A replacement doubles the mana from tapping a permanent
note: It changes what is produced (106.12b).
source: CR 106.12b
tags: [casting, mana]
options: {mana: tracked}
cards:
  Mirror Pool: {type: Enchantment, cost: "{4}{G}{G}", text: "If you tap a permanent for mana, it produces twice as much of that mana instead."}
players:
  - name: Ann
    battlefield:
      - {id: dbl, card: Mirror Pool}
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - activate: {player: Ann, object: forest}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {G: 2}}
  unread: []
