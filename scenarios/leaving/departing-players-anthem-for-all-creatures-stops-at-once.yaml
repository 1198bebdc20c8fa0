title: A departing player's anthem for all creatures stops at once
note: The enchantment leaves with Bob (800.4a), and Ann's wounded creature dies in the next pass (704.5g).
source: CR 800.4a, 704.5g
tags: [leaving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Common Plenty: {type: Enchantment, cost: "{2}{G}", text: All creatures get +1/+1.}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
  - name: Bob
    life: 0
    battlefield:
      - {id: plenty, card: Common Plenty}
  - name: Cat
expect:
  status: settled
  objects: {bear: {zone: graveyard}}
  passes: [["704.5a"], ["704.5g"]]
