title: A land is played as an ability resolves on its player's turn
note: It needs no main phase then (608.2g, 305.2a).
source: CR 608.2g, 305.2a
tags: [casting, permissions]
turn: {step: upkeep}
cards:
  Lucky Coin: {type: Artifact, cost: "{2}", text: "{T}: Exile the top card of your library. You may play it without paying its mana cost."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: peek, card: Lucky Coin}
    library:
      - {id: forest, card: Forest}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - activate: {player: Ann, object: peek}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    forest: {zone: battlefield}
  unread: []
