title: The controller picks the legend that stays
note: The other goes to the graveyard (704.5j).
source: CR 704.5j
tags: [explanations]
cards:
  Hound King: {type: Legendary Creature — Dog, cost: "{W}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [{id: old, card: Hound King}, {id: new, card: Hound King}]
  - name: Bob
choices: [{ask: legend, pick: new}]
expect:
  status: settled
  objects: {old: {zone: graveyard}}
