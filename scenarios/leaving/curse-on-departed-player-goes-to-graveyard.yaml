title: A Curse on a departed player goes to the graveyard
note: The enchanted player has left the game (303.4c), so 704.5m applies.
source: CR 303.4c, 704.5m
tags: [leaving]
cards:
  Hex of Damp Boots:
    type: Enchantment — Aura Curse
    cost: "{1}{B}"
    text: |-
      Enchant player
      Creatures enchanted player controls get -1/-0.
players:
  - name: Ann
    battlefield:
      - {id: hex, card: Hex of Damp Boots, attachedTo: Cat}
  - name: Bob
  - {name: Cat, life: 0}
expect:
  status: settled
  objects: {hex: {zone: graveyard}}
  passes: [["704.5a"], ["704.5m"]]
