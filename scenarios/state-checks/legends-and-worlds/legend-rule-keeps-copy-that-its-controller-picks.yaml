title: The legend rule keeps the copy that its controller picks
note: Ann keeps the older one, and the other goes to the graveyard (704.5j).
source: CR 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: older, card: Orrin the Steadfast}
      - {id: newer, card: Orrin the Steadfast}
  - name: Bob
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: older}
expect:
  status: settled
  objects: {older: {zone: battlefield}, newer: {zone: graveyard}}
  passes: [["704.5j"]]
