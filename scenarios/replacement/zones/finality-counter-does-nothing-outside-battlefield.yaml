title: A finality counter does nothing outside the battlefield
note: Rule 122.1h is about a permanent going to the graveyard.
source: CR 122.1h
tags: [replacement, zones, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin, counters: {finality: 1}}
  - name: Bob
actions:
  - move: {object: bear, to: graveyard}
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
