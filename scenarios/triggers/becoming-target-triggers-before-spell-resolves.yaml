title: Becoming a target triggers before the spell resolves
note: The creature is sacrificed first (603.3), and the spell has no legal target (608.2b).
source: CR 603.3, 608.2b
tags: [triggers]
cards:
  Soap Bubble Bear:
    type: Creature — Illusion
    cost: "{U}"
    power: 2
    toughness: 2
    text: When this creature becomes the target of a spell or ability, sacrifice it.
  Undertow Tug: {type: Instant, cost: "{U}", text: Return target creature to its owner's hand.}
players:
  - name: Ann
    battlefield:
      - {id: illusion, card: Soap Bubble Bear}
    hand:
      - {id: bounce, card: Undertow Tug}
  - name: Bob
actions:
  - cast: {player: Ann, object: bounce, targets: [illusion]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {illusion: {zone: graveyard}, bounce: {zone: graveyard}}
