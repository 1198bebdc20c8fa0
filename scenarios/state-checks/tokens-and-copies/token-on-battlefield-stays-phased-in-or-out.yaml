title: A token on the battlefield stays, phased in or out
note: Phasing is not a zone change (702.26d), so 704.5d passes over both tokens.
source: CR 702.26d, 704.5d
tags: [state-checks, tokens-and-copies, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, token: true}
      - {id: cub, card: Hedge Cub, token: true}
  - name: Bob
actions:
  - phaseOut: cub
expect:
  status: settled
  objects: {bear: {zone: battlefield}, cub: {zone: battlefield, phasedOut: true}}
  passes: []
