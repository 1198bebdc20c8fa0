title: Legends with different names coexist
note: Rule 704.5j needs a shared name; a shared planeswalker type does not matter (306.4).
source: CR 704.5j, 306.4
tags: [state-checks, legends-and-worlds, near-miss]
cards:
  "Ysolde, Tide Reader":
    type: Legendary Planeswalker — Ysolde
    cost: "{2}{U}{U}"
    loyalty: 3
    text: |-
      +1: You gain 2 life.
      −3: Draw a card.
  "Ysolde, Storm Caller":
    type: Legendary Planeswalker — Ysolde
    cost: "{3}{U}{U}"
    loyalty: 4
    text: "+1: Draw a card."
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Maeve of the Fens: {type: Legendary Creature — Elf Druid, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: walker, card: "Ysolde, Tide Reader"}
      - {id: walker2, card: "Ysolde, Storm Caller"}
      - {id: hero, card: Orrin the Steadfast}
      - {id: hero2, card: Maeve of the Fens}
  - name: Bob
expect:
  status: settled
  players: {Ann: {battlefield: 4}}
  passes: []
