title: A replacement effect is gone for the pass after its source dies
note: The Cub dies only in the second pass (704.3), when the Reaper is no longer there (614.4).
source: CR 704.3, 614.4
tags: [replacement, zones]
cards:
  Tollgate Reaper:
    type: Creature — Spirit
    cost: "{2}{B}"
    power: 2
    toughness: 2
    text: If a creature an opponent controls would die, exile it instead.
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
      - {id: reaper, card: Tollgate Reaper, damage: 2}
  - name: Bob
    battlefield:
      - {id: lord, card: Bruin Matriarch, damage: 2}
      - {id: cub, card: Hedge Cub, damage: 1}
expect:
  status: settled
  objects: {lord: {zone: exile}, cub: {zone: graveyard}}
  passes: [["704.5g"], ["704.5g"]]
