title: One mana is added for each color among permanents
note: There are two colors (106.4).
source: CR 106.4
tags: [casting, mana]
options: {mana: tracked}
cards:
  Bloom Keeper: {type: Creature — Elf, cost: "{1}{G}", power: 1, toughness: 1, text: "{T}: For each color among permanents you control, add one mana of that color."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bloom, card: Bloom Keeper}
      - {id: imp, card: Cinder Imp}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - activate: {player: Ann, object: bloom}
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 1, G: 1}}
  unread: []
