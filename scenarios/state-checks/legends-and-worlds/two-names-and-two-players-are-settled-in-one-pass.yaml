title: Two names and two players are settled in one pass
note: Each group gets its own choice under 704.5j, and all losers leave together (704.3).
source: CR 704.5j, 704.3
tags: [state-checks, legends-and-worlds]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Maeve of the Fens: {type: Legendary Creature — Elf Druid, cost: "{1}{G}", power: 2, toughness: 2}
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
players:
  - name: Ann
    battlefield:
      - {id: orrin1, card: Orrin the Steadfast}
      - {id: orrin2, card: Orrin the Steadfast}
      - {id: maeve1, card: Maeve of the Fens}
      - {id: maeve2, card: Maeve of the Fens}
  - name: Bob
    battlefield:
      - {id: ysolde1, card: "Ysolde, Tide Reader"}
      - {id: ysolde2, card: "Ysolde, Tide Reader"}
choices:
  - {ask: legend, about: Orrin the Steadfast, pick: orrin1}
  - {ask: legend, about: Maeve of the Fens, pick: maeve2}
  - {ask: legend, about: "Ysolde, Tide Reader", pick: ysolde2}
expect:
  status: settled
  objects:
    orrin1: {zone: battlefield}
    maeve2: {zone: battlefield}
    ysolde2: {zone: battlefield}
    orrin2: {zone: graveyard}
    maeve1: {zone: graveyard}
    ysolde1: {zone: graveyard}
  passes: [["704.5j"]]
