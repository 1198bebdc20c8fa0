title: Toughness 1 and negative power are survivable
note: Only toughness matters to 704.5f.
source: CR 704.5f
tags: [state-checks, creatures, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
effects:
  - {object: bear, text: gets -5/-1}
expect:
  status: settled
  objects: {bear: {zone: battlefield, power: -3, toughness: 1}}
  passes: []
