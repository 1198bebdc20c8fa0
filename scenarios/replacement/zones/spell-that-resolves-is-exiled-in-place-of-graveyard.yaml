title: A spell that resolves is exiled in place of the graveyard
note: The Spark resolves, and is suspended.
source: CR 608.2n
tags: [zones]
cards:
  Time Scribe: {type: Enchantment, cost: '{1}', text: 'Whenever you cast an instant spell, exile that card with two time counters
      on it instead of putting it into your graveyard as it resolves. Then if the exiled card doesn''t have suspend, it gains
      suspend.'}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: spark, card: Small Spark}
    battlefield:
      - {id: it, card: Time Scribe}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: spark
      targets: [Bob]
  - {resolve: all}
expect:
  objects:
    spark:
      zone: exile
      counters: {time: 2}
  players:
    Bob: {life: 18}
  unread: []
  question: null
