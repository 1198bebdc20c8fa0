title: A card that is too dear to cast is one that is not cast
note: The Elk has mana value 3.
source: CR 601.3
tags: [looking]
cards:
  Cheap Find: {type: Sorcery, cost: '{1}', text: 'Exile cards from the top of your library until you exile a nonland card.
      You may cast it without paying its mana cost if it''s a spell with mana value 2 or less. If you don''t, put that card
      into your hand.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: spark, card: Small Spark}
      - {id: newt, card: Pond Newt}
      - {id: island, card: Island}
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
    elk: {zone: hand}
  unread: []
  question: null
