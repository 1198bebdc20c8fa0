title: Doubling before preventing saves less
note: "The other order is legal too (616.1e): 4 doubled, less 1, is 7."
source: CR 616.1e
tags: [replacement, amounts]
cards:
  Roaring Flue:
    type: Enchantment
    cost: "{3}{R}"
    text: >-
      If a source would deal damage to a permanent or player, it deals double that damage to that permanent or
      player instead.
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Wicker Screen:
    type: Artifact
    cost: "{2}"
    text: If a source would deal damage to you, prevent 1 of that damage.
players:
  - name: Ann
    battlefield:
      - {id: furnace, card: Roaring Flue}
      - {id: giant, card: Quarry Lout}
  - name: Bob
    battlefield:
      - {id: buckler, card: Wicker Screen}
actions:
  - damage: {source: giant, to: Bob, amount: 4}
choices:
  - {ask: replacement, about: Bob, pick: furnace}
expect:
  status: settled
  players: {Bob: {life: 13}}
