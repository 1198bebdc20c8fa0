title: What manifest dread chose gets the counters
note: It is the permanent that the card became (701.62a, 400.7j).
source: CR 701.62a, 400.7j
tags: [casting, face-down]
cards:
  Grim Shape: {type: Sorcery, cost: "{2}{G}", text: Manifest dread. Put two +1/+1 counters on that creature.}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: grim, card: Grim Shape}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: grim}
  - resolve: all
choices:
  - {ask: choose, pick: [ox]}
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: battlefield, power: 4, toughness: 4, faceDown: true}
    bear: {zone: graveyard}
  unread: []
