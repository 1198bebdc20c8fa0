title: A phased-out creature ignores lethal and deathtouch damage
note: Neither 704.5g nor 704.5h sees a phased-out permanent (702.26b).
source: CR 704.5g, 704.5h, 702.26b
tags: [state-checks, creatures, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2, deathtouched: true, phasedOut: true}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 2}}
  passes: []
