title: A stun counter is removed in place of untapping
note: The untap is replaced (122.1d); an untapped creature keeps its counter.
source: CR 122.1d
tags: [turn]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, tapped: true, counters: {stun: 2}}
      - {id: bear, card: Bramble Bruin, counters: {stun: 1}}
actions:
  - advance: upkeep
expect:
  status: settled
  objects: {ox: {tapped: true, counters: {stun: 1}}, bear: {counters: {stun: 1}}}
