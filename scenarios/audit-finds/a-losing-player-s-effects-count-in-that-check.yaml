title: A losing player's permanents count in the check in which they lose
note: >-
  Cat's loss and the Cub's toughness of 0 are found in one state (704.3). Cat's cards leave only afterwards
  (800.4a).
source: CR 704.3, 800.4a
tags: [audit-find]
cards:
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 2, toughness: 2}
  Withering Fog: {type: Enchantment, text: Creatures your opponents control get -2/-2.}
players:
  - {name: Ann, battlefield: [{id: cub, card: Hedge Cub}]}
  - {name: Bob}
  - {name: Cat, life: 0, battlefield: [{id: fog, card: Withering Fog}]}
expect:
  objects: {cub: {zone: graveyard}, fog: {zone: gone}}
  passes: [["704.5a", "704.5f"]]
