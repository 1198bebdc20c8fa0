title: A card that may not be cast goes where the effect sends it
note: It is no instant, so it is not cast (601.3e).
source: CR 601.3e
tags: [casting, permissions]
cards:
  Small Luck: {type: Sorcery, cost: "{1}{U}", text: "Exile the top card of your library. You may cast it without paying its mana cost if it's an instant spell with mana value 2 or less. If you don't, put that card into your hand."}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: luck, card: Small Luck}
    library:
      - {id: ox, card: Hill Ox}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: luck}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    ox: {zone: hand}
  unread: []
