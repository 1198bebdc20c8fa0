title: Each player's legend choice is asked in turn order
note: The active player chooses first (101.4) under 704.5j.
source: CR 101.4, 704.5j
tags: [state-checks, legends-and-worlds]
cards:
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Maeve of the Fens: {type: Legendary Creature — Elf Druid, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: anns, card: Orrin the Steadfast, count: 2}
  - name: Bob
    battlefield:
      - {id: bobs, card: Maeve of the Fens, count: 2}
turn: {number: 2, active: Bob}
expect:
  status: waiting
  question: {ask: legend, about: Maeve of the Fens, player: Bob}
