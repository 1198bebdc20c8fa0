title: A permission asks for an additional cost
note: It is paid with the rest (601.2f).
source: CR 601.2f
tags: [casting, permissions]
cards:
  Grave Toll: {type: Enchantment, cost: "{2}{B}", text: You may cast creature spells from your graveyard by sacrificing a land in addition to paying their other costs.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: toll, card: Grave Toll}
      - {id: forest, card: Forest}
    graveyard:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    forest: {zone: graveyard}
  unread: []
