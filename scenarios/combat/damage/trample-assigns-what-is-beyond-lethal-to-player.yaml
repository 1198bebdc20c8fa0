title: Trample assigns what is beyond lethal to the player
note: One more damage is lethal to the wounded blocker (702.19b), so four go through.
source: CR 702.19b
tags: [combat, damage]
cards:
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, damage: 2}
actions:
  - attack: {rhino: Bob}
  - block: {ox: rhino}
  - advance: combat-damage
choices:
  - {ask: assign, about: rhino, pick: {ox: 1, Bob: 4}}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 16}}
  objects: {ox: {zone: graveyard}}
