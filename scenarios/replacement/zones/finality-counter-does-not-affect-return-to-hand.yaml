title: A finality counter does not affect a return to hand
note: It replaces only a move to the graveyard (122.1h).
source: CR 122.1h
tags: [replacement, zones, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {finality: 1}}
  - name: Bob
actions:
  - move: {object: bear, to: hand}
expect:
  status: settled
  objects: {bear: {zone: hand}}
