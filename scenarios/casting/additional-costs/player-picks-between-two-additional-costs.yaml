title: The player picks between two additional costs
note: The choice is made as the spell is cast (601.2b).
source: CR 601.2b
tags: [casting, additional-costs]
cards:
  Bitter Choice: {type: Sorcery, cost: "{B}", text: "As an additional cost to cast this spell, sacrifice a creature or pay 3 life.\nDraw a card."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: either, card: Bitter Choice}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: either}
  - resolve: all
choices:
  - {ask: cost, pick: 2}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  players:
    Ann: {life: 17}
  unread: []
