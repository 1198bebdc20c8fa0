title: That many is the number of creatures that were exiled
note: Two are exiled, so two life is gained.
source: CR 608.2c
tags: [this-way]
cards:
  Last Parade: {type: Sorcery, cost: '{1}', text: Exile all creatures you control. Then you gain that much life.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Last Parade}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  players:
    Ann: {life: 22}
  objects:
    elk: {zone: exile}
    newt: {zone: exile}
  unread: []
  question: null
