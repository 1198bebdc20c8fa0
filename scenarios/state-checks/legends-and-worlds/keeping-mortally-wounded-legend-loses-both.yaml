title: Keeping the mortally wounded legend loses both
note: The choice of 704.5j and the destruction of 704.5g are one event (704.3).
source: CR 704.5j, 704.5g, 704.3
tags: [state-checks, legends-and-worlds]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: hurt, card: Orrin the Steadfast, damage: 3}
      - {id: well, card: Orrin the Steadfast}
  - name: Bob
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: hurt}
expect:
  status: settled
  objects: {hurt: {zone: graveyard}, well: {zone: graveyard}}
  passes: [["704.5g", "704.5j"]]
