title: Preventing before doubling saves more
note: "The damaged player orders the effects (616.1): 3 less 1, doubled, is 4."
source: CR 616.1
tags: [replacement, amounts]
cards:
  Roaring Flue:
    type: Enchantment
    cost: "{3}{R}"
    text: >-
      If a source would deal damage to a permanent or player, it deals double that damage to that permanent or
      player instead.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Wicker Screen:
    type: Artifact
    cost: "{2}"
    text: If a source would deal damage to you, prevent 1 of that damage.
players:
  - name: Ann
    battlefield:
      - {id: furnace, card: Roaring Flue}
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: buckler, card: Wicker Screen}
actions:
  - damage: {source: ox, to: Bob, amount: 3}
choices:
  - {ask: replacement, about: Bob, pick: buckler}
expect:
  status: settled
  players: {Bob: {life: 16}}
