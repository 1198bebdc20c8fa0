title: A shield counter does not stop destruction by lethal damage
note: It replaces only destruction by an effect (122.1c), and 704.5g is a rule.
source: CR 122.1c, 704.5g
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {shield: 1}, damage: 2}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5g"]]
