title: A spell with one legal target left does what it can
note: It resolves for the remaining target (608.2b).
source: CR 608.2b
tags: [stack, targets]
cards:
  Forked Cinder:
    type: Instant
    cost: "{2}{R}"
    text: Forked Cinder deals 2 damage to target creature and 2 damage to target player.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: fork, card: Forked Cinder}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - cast: {player: Ann, object: fork, targets: [bear, Bob]}
  - move: {object: bear, to: hand}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {bear: {zone: hand}}
