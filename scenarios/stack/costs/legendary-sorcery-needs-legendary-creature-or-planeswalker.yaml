title: A legendary sorcery needs a legendary creature or planeswalker
note: A legendary land and an opponent's legend do not satisfy 205.4e; Ann's own legend does.
source: CR 205.4e
tags: [stack, costs]
cards:
  Highmoor Keep: {type: Legendary Land, text: Indestructible}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Orrin's Last Stand: {type: Legendary Sorcery, cost: "{2}{W}", text: You gain 5 life.}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Maeve of the Fens: {type: Legendary Creature — Elf Druid, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: keep, card: Highmoor Keep}
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: epic, card: Orrin's Last Stand}
      - {id: mine, card: Orrin the Steadfast}
  - name: Bob
    battlefield:
      - {id: theirs, card: Maeve of the Fens}
actions:
  - cast: {player: Ann, object: epic}
  - cast: {player: Ann, object: mine}
  - resolve: top
  - cast: {player: Ann, object: epic}
expect:
  status: settled
  refused: [1]
  stack: [epic]
