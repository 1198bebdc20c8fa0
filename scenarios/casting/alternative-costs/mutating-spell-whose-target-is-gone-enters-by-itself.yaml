title: A mutating spell whose target is gone enters by itself
note: It resolves as a creature spell (702.140b).
source: CR 702.140b
tags: [casting, alternative-costs]
cards:
  Shifting Cat: {type: Creature — Cat, cost: "{3}{G}", power: 3, toughness: 3, text: "Mutate {1}{G}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: mut, card: Shifting Cat}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: mut, with: [mutate], targets: [bear]}
  - destroy: bear
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    mut: {zone: battlefield, power: 3, toughness: 3}
  unread: []
