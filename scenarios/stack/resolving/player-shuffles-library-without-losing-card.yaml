title: A player shuffles a library without losing a card
note: The creature is put into the library, which is then shuffled (701.24a).
source: CR 701.24a
tags: [stack, resolving]
cards:
  Stir the Stacks:
    type: Instant
    cost: "{2}{U}"
    text: Put target creature on top of its owner's library. Then that player shuffles.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: stir, card: Stir the Stacks}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - cast: {player: Ann, object: stir, targets: [bear]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {library: 41}}
  objects: {bear: {zone: library}}
