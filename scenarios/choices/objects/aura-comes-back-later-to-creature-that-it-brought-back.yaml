title: An Aura comes back later to the creature that it brought back
note: The Elk returns at once, and the Aura at the end step.
source: CR 603.7c
tags: [objects]
cards:
  Second Breath: {type: Enchantment — Aura, cost: '{1}', text: 'Enchant creature

      When enchanted creature dies, return that card to the battlefield under its owner''s control. Return this card to the
      battlefield attached to that creature at the beginning of the next end step.'}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    battlefield:
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Second Breath}
      - {id: spark, card: Small Spark}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: it
      targets: [newt]
  - {resolve: all}
  - cast:
      player: Ann
      object: spark
      targets: [newt]
  - {resolve: all}
  - advance: {step: end}
  - {resolve: all}
expect:
  objects:
    it: {zone: battlefield, attachedTo: newt}
  unread: []
  question: null
