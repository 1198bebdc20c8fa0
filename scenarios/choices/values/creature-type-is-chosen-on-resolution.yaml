title: A creature type is chosen on resolution
note: All but Elks are destroyed.
source: CR 608.2d
tags: [values]
cards:
  Cull the Rest: {type: Sorcery, cost: '{1}', text: Choose a creature type. Destroy all creatures that aren't of the chosen
      type.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Cull the Rest}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: type, pick: elk}
expect:
  objects:
    newt: {zone: graveyard}
    elk: {zone: battlefield}
  unread: []
  question: null
