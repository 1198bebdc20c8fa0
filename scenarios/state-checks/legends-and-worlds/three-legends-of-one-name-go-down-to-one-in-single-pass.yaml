title: Three legends of one name go down to one in a single pass
note: One choice under 704.5j removes all the rest together.
source: CR 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: first, card: Orrin the Steadfast}
      - {id: second, card: Orrin the Steadfast}
      - {id: third, card: Orrin the Steadfast}
  - name: Bob
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: second}
expect:
  status: settled
  objects:
    second: {zone: battlefield}
    first: {zone: graveyard}
    third: {zone: graveyard}
  passes: [["704.5j"]]
