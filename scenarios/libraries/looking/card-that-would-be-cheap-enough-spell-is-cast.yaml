title: A card that would be a cheap enough spell is cast
note: The Newt has mana value 1.
source: CR 601.3
tags: [looking]
cards:
  Cheap Find: {type: Sorcery, cost: '{1}', text: 'Exile cards from the top of your library until you exile a nonland card.
      You may cast it without paying its mana cost if it''s a spell with mana value 2 or less. If you don''t, put that card
      into your hand.'}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    library:
      - {id: forest, card: Forest}
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Cheap Find}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  objects:
    newt: {zone: battlefield}
  unread: []
  question: null
