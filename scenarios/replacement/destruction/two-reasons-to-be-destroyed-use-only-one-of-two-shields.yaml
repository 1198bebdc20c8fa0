title: Two reasons to be destroyed use only one of two shields
note: One replacement covers both 704.5g and 704.5h (704.7).
source: CR 704.5g, 704.5h, 704.7
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2, deathtouched: true, regenerationShields: 2}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield, regenerationShields: 1}}
  passes: [["704.5g", "704.5h"]]
