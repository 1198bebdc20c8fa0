title: "\"One or more\" triggers once for each pass"
note: Two passes are two events (704.3, 603.2c).
source: CR 704.3, 603.2c
tags: [triggers]
cards:
  Common Dirge: {type: Enchantment, cost: "{1}{B}", text: "Whenever one or more creatures die, you gain 1 life."}
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: dirge, card: Common Dirge}
      - {id: lord, card: Bruin Matriarch, damage: 2}
      - {id: cub, card: Hedge Cub, damage: 1}
  - name: Bob
expect:
  status: settled
  stack: [dirge, dirge]
  passes: [["704.5g"], ["704.5g"]]
