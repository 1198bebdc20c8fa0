title: A card that was never on offer is not put onto the battlefield
note: The Elk is no land, so it goes to the hand.
source: CR 608.2c
tags: [looking]
cards:
  Test the Ground: {type: Sorcery, cost: '{1}', text: 'Look at the top card of your library. If it''s a land card, you may
      put it onto the battlefield tapped. If you don''t put the card onto the battlefield, put it into your hand.'}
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
      - {id: it, card: Test the Ground}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    elk: {zone: hand}
  unread: []
  question: null
