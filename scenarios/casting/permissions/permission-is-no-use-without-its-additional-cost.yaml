title: A permission is no use without its additional cost
note: Ann has no land (118.3).
source: CR 118.3
tags: [casting, permissions, near-miss]
cards:
  Grave Toll: {type: Enchantment, cost: "{2}{B}", text: You may cast creature spells from your graveyard by sacrificing a land in addition to paying their other costs.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: toll, card: Grave Toll}
    graveyard:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
