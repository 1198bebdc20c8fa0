title: A keyword counter grants its keyword
note: The counter gives indestructible in layer 6 (122.1b), so 704.5g does nothing.
source: CR 122.1b, 704.5g
tags: [layers, abilities]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2, counters: {indestructible: 1}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, keywords: [indestructible]}}
  passes: []
