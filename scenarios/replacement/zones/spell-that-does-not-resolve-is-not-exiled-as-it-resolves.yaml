title: A spell that does not resolve is not exiled as it resolves
note: The Newt is gone before the first Spark would resolve.
source: CR 608.2b
tags: [zones]
cards:
  Time Scribe: {type: Enchantment, cost: '{1}', text: 'Whenever you cast an instant spell, exile that card with two time counters
      on it instead of putting it into your graveyard as it resolves. Then if the exiled card doesn''t have suspend, it gains
      suspend.'}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: spark1, card: Small Spark}
      - {id: spark2, card: Small Spark}
    battlefield:
      - {id: it, card: Time Scribe}
  - name: Bob
    battlefield:
      - {id: newt, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: spark1
      targets: [newt]
  - {resolve: top}
  - cast:
      player: Ann
      object: spark2
      targets: [newt]
  - {resolve: all}
expect:
  objects:
    spark1: {zone: graveyard}
    spark2: {zone: exile}
  unread: []
  question: null
