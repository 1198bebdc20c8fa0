title: A countered spell goes to the graveyard without effect
note: Countering removes it from the stack (701.6a).
source: CR 701.6a
tags: [stack, resolving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    hand:
      - {id: deny, card: Flat Refusal}
actions:
  - cast: {player: Ann, object: bear}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [bear]}
  - resolve: top
expect:
  status: settled
  refused: []
  priority: Ann
  objects: {bear: {zone: graveyard}, deny: {zone: graveyard}}
  stack: []
