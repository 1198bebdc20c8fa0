title: A bounced commander may go to the hand
note: The replacement is optional (903.9b).
source: CR 903.9b
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Undertow Tug: {type: Instant, cost: "{U}", text: Return target creature to its owner's hand.}
players:
  - name: Ann
    battlefield:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
    hand:
      - {id: bounce, card: Undertow Tug}
  - name: Bob
actions:
  - cast: {player: Ann, object: bounce, targets: [gen]}
  - resolve: top
choices:
  - {ask: commander, about: gen, pick: stay}
expect:
  status: settled
  refused: []
  objects: {gen: {zone: hand}}
  passes: []
