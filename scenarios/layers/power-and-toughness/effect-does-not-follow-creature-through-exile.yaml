title: An effect does not follow a creature through exile
note: The creature that returns is a new object without the bonus, damage or counters (400.7).
source: CR 400.7
tags: [layers, power-and-toughness]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 1, counters: {"+1/+1": 1}, tapped: true}
  - name: Bob
effects:
  - {object: bear, text: gets +3/+3, until: end-of-turn}
actions:
  - move: {object: bear, to: exile}
  - move: {object: bear, to: battlefield}
expect:
  status: settled
  objects: {bear: {zone: battlefield, power: 2, toughness: 2, damage: 0, counters: {}, tapped: false}}
