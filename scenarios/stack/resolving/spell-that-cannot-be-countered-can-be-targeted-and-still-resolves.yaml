title: A spell that cannot be countered can be targeted and still resolves
note: The counterspell resolves and does nothing (101.2, 113.6g).
source: CR 101.2, 113.6g
tags: [stack, resolving]
cards:
  Headlong Boar: {type: Creature — Boar, cost: "{2}{G}", power: 3, toughness: 3, text: This spell can't be countered.}
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: sure, card: Headlong Boar}
  - name: Bob
    hand:
      - {id: deny, card: Flat Refusal}
actions:
  - cast: {player: Ann, object: sure}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [sure]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {sure: {zone: battlefield}, deny: {zone: graveyard}}
