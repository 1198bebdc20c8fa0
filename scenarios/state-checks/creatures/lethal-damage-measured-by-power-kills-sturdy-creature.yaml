title: Lethal damage measured by power kills a sturdy creature
note: "The effect puts power in the place of toughness for 704.5g: 1 damage is lethal to Ann's 1/5, but not to Bob's."
source: CR 704.5g
tags: [state-checks, creatures]
cards:
  Creed of the Fang:
    type: Enchantment
    cost: "{2}{R}"
    text: Lethal damage dealt to creatures you control is determined by their power rather than their toughness.
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: creed, card: Creed of the Fang}
      - {id: mine, card: Shoal Crab, damage: 1}
  - name: Bob
    battlefield:
      - {id: theirs, card: Shoal Crab, damage: 1}
expect:
  status: settled
  objects: {mine: {zone: graveyard}, theirs: {zone: battlefield}}
  passes: [["704.5g"]]
