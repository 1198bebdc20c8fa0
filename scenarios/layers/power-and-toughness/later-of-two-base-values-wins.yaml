title: The later of two base values wins
note: Within layer 7b the order is by timestamp (613.7), not by place in the document.
source: CR 613.7
tags: [layers, power-and-toughness]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, timestamp: 1}
  - name: Bob
effects:
  - {object: bear, text: has base power and toughness 5/5, timestamp: 9}
  - {object: bear, text: has base power and toughness 0/1, timestamp: 4}
expect:
  status: settled
  objects: {bear: {power: 5, toughness: 5}}
