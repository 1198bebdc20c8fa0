title: Actions are found together and not applied one by one
note: >-
  Each legend's bonus and the legend rule are read from one state (704.3): the Cub is still a 3/3 when 704.5j
  applies, and dies only afterwards (704.5g).
source: CR 704.3, 704.5j, 704.5g
tags: [shortcut]
cards:
  "Berit, Den Mother":
    type: Legendary Creature — Bear
    cost: "{2}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: kept, card: "Berit, Den Mother"}
      - {id: spare, card: "Berit, Den Mother"}
      - {id: cub, card: Hedge Cub, damage: 2}
  - name: Bob
choices:
  - {ask: legend, about: "Berit, Den Mother", pick: kept}
expect:
  status: settled
  objects:
    kept: {zone: battlefield}
    spare: {zone: graveyard}
    cub: {zone: graveyard}
  passes: [["704.5j"], ["704.5g"]]
