title: A resolved bonus does not reach creatures that arrive later
note: Its set of creatures is fixed on resolution (611.2c), unlike a static ability's (611.3a).
source: CR 611.2c, 611.3a
tags: [layers, power-and-toughness]
cards:
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Brief Rally: {type: Instant, cost: "{1}{W}", text: Creatures you control get +2/+2 until end of turn.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: rally, card: Brief Rally}
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: rally}
  - resolve: top
  - move: {object: ox, to: battlefield}
expect:
  status: settled
  refused: []
  objects: {bear: {power: 5, toughness: 5}, ox: {power: 4, toughness: 4}}
