title: An effect goes on if its card is not cast
note: A land cannot be cast (305.9).
source: CR 305.9
tags: [casting, permissions]
cards:
  Brief Glimpse: {type: Sorcery, cost: "{2}{R}", text: "Exile the top card of your library. You may cast it without paying its mana cost. If you don't cast it, you gain 3 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: brief, card: Brief Glimpse}
    library:
      - {id: forest, card: Forest}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: brief}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23}
  unread: []
