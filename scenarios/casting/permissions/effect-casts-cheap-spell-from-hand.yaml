title: An effect casts a cheap spell from the hand
note: It is cast as the effect resolves (608.2g), and only one card fits.
source: CR 608.2g
tags: [casting, permissions]
cards:
  Deft Lesson: {type: Sorcery, cost: "{3}{G}", text: You may cast a spell with mana value 2 or less from your hand without paying its mana cost.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: expert, card: Deft Lesson}
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: expert}
  - resolve: all
choices:
  - {ask: may, pick: true}
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
    ox: {zone: hand}
  unread: []
