title: What was destroyed this way is counted as it was
note: The indestructible Wall is not counted, and the choice in between changes nothing.
source: CR 608.2h
tags: [this-way]
cards:
  Grim Harvest: {type: Sorcery, cost: '{1}', text: Destroy all creatures. You may discard a card. You gain 2 life for each
      creature destroyed this way.}
  Iron Wall: {type: Creature — Wall, cost: '{2}', power: 0, toughness: 4, text: Indestructible}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Grim Harvest}
      - {id: forest, card: Forest}
    battlefield:
      - {id: newt, card: Pond Newt}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: wall, card: Iron Wall}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  players:
    Ann: {life: 24}
  objects:
    wall: {zone: battlefield}
  unread: []
  question: null
