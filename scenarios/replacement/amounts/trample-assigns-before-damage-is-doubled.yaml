title: Trample assigns before damage is doubled
note: Lethal damage is reckoned without the doubling (702.19b), and each part is doubled as it is dealt (120.4b).
source: CR 702.19b, 120.4b
tags: [replacement, amounts]
cards:
  Roaring Flue:
    type: Enchantment
    cost: "{3}{R}"
    text: >-
      If a source would deal damage to a permanent or player, it deals double that damage to that permanent or
      player instead.
  Barge Rhino: {type: Creature — Rhino, cost: "{3}{G}{G}", power: 5, toughness: 5, text: Trample}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: furnace, card: Roaring Flue}
      - {id: rhino, card: Barge Rhino}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {rhino: Bob}
  - block: {wall: rhino}
  - advance: combat-damage
choices:
  - {ask: assign, about: rhino, pick: {wall: 4, Bob: 1}}
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {wall: {zone: graveyard}}
