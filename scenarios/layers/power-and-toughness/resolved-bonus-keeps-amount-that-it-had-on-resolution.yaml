title: A resolved bonus keeps the amount that it had on resolution
note: The count is made once (608.2h), so losing a Forest changes nothing.
source: CR 608.2h
tags: [layers, power-and-toughness]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Forest's Favor:
    type: Instant
    cost: "{1}{G}"
    text: Target creature gets +1/+1 until end of turn for each Forest you control.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: forest, card: Forest}
      - {id: other, card: Forest}
    hand:
      - {id: surge, card: Forest's Favor}
  - name: Bob
actions:
  - cast: {player: Ann, object: surge, targets: [bear]}
  - resolve: top
  - destroy: other
expect:
  status: settled
  refused: []
  objects: {bear: {power: 4, toughness: 4}}
