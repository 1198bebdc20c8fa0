title: Regeneration does not save a legend from the legend rule
note: The shield could replace 704.5g, but 704.5j puts the creature into the graveyard all the same.
source: CR 704.5g, 704.5j
tags: [replacement, destruction]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: kept, card: Orrin the Steadfast}
      - {id: spare, card: Orrin the Steadfast, damage: 3, regenerationShields: 1}
  - name: Bob
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: kept}
expect:
  status: settled
  objects: {spare: {zone: graveyard}, kept: {zone: battlefield}}
  passes: [["704.5g", "704.5j"]]
