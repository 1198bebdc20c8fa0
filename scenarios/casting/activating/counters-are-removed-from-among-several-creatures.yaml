title: Counters are removed from among several creatures
note: Each gives one (118.3).
source: CR 118.3
tags: [casting, activating]
cards:
  Shared Vigor: {type: Enchantment, cost: "{G}", text: "Remove two +1/+1 counters from among creatures you control: Draw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: pool, card: Shared Vigor}
      - {id: bear, card: Moss Bear, counters: {"+1/+1": 1}}
      - {id: ox, card: Hill Ox, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - activate: {player: Ann, object: pool}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {power: 2, toughness: 2}
    ox: {power: 4, toughness: 4}
  players:
    Ann: {hand: 1}
  unread: []
