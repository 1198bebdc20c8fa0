title: A land is not played on the turn of another player
note: No effect lets it be (305.3).
source: CR 305.3
tags: [casting, permissions, near-miss]
turn: {active: Bob, priority: Ann}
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
    forest: {zone: exile}
  unread: []
