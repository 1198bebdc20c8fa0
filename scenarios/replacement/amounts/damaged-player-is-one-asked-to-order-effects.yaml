title: The damaged player is the one asked to order effects
note: The choice is the affected player's (616.1), though Ann controls the source.
source: CR 616.1
tags: [replacement, amounts]
cards:
  Roaring Flue:
    type: Enchantment
    cost: "{3}{R}"
    text: >-
      If a source would deal damage to a permanent or player, it deals double that damage to that permanent or
      player instead.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Wicker Screen:
    type: Artifact
    cost: "{2}"
    text: If a source would deal damage to you, prevent 1 of that damage.
players:
  - name: Ann
    battlefield:
      - {id: furnace, card: Roaring Flue}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: buckler, card: Wicker Screen}
actions:
  - damage: {source: bear, to: Bob, amount: 2}
expect:
  status: waiting
  question: {ask: replacement, about: Bob, player: Bob}
  players: {Bob: {life: 20}}
