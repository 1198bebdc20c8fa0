title: An effect gives flash for the turn
note: It covers cards that come later too (611.2c).
source: CR 611.2c
tags: [casting, permissions]
turn: {step: upkeep}
cards:
  Quick Winds: {type: Instant, cost: "{U}", text: You may cast spells this turn as though they had flash.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: winds, card: Quick Winds}
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: winds}
  - resolve: all
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  unread: []
