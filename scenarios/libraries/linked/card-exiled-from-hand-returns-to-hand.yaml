title: A card exiled from a hand returns to the hand
note: It does not enter the battlefield.
source: CR 610.3
tags: [linked]
cards:
  Pocket Bat: {type: Creature — Bat, cost: '{1}', text: 'When this creature enters, look at target opponent''s hand. You may
      choose a nonland card from it. If you do, exile that card until this creature leaves the battlefield.', power: 2, toughness: 2}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: it, card: Pocket Bat}
      - {id: spark, card: Small Spark}
  - name: Bob
    hand:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
  - cast:
      player: Ann
      object: spark
      targets: [it]
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  rules: ['610.3']
  objects:
    elk: {zone: hand}
    it: {zone: graveyard}
  unread: []
  question: null
