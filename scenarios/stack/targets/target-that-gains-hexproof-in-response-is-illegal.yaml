title: A target that gains hexproof in response is illegal
note: The target is checked again on resolution (608.2b), and none of the spell happens.
source: CR 608.2b
tags: [stack, targets]
cards:
  Profitable End: {type: Instant, cost: "{2}{B}", text: Destroy target creature. Draw a card.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: reap, card: Profitable End}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - cast: {player: Ann, object: reap, targets: [bear]}
  - effect: {object: bear, text: gains hexproof, until: end-of-turn}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {hand: 0}}
  objects: {bear: {zone: battlefield}, reap: {zone: graveyard}}
