title: Removing more counters than there are removes them all
note: As much is done as possible (609.3).
source: CR 609.3
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {"+1/+1": 2}}
  - name: Bob
actions:
  - counters: {to: bear, kind: "+1/+1", change: -5}
expect:
  status: settled
  objects: {bear: {counters: {}, power: 2, toughness: 2}}
  passes: []
