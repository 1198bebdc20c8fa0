title: A counter for a creature that died with it does not reach its card
note: The ability finds the card in the graveyard, but what it gives is for a permanent.
source: CR 400.7
tags: [this-way]
cards:
  Carrion Hound: {type: Creature — Dog, cost: '{1}', text: 'Whenever this creature or another creature dies, put a +1/+1 counter
      on this creature.', power: 2, toughness: 2}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: spark, card: Small Spark}
    battlefield:
      - {id: it, card: Carrion Hound}
  - {name: Bob}
actions:
  - cast:
      player: Ann
      object: spark
      targets: [it]
  - {resolve: all}
expect:
  objects:
    it:
      zone: graveyard
      counters: {}
  unread: []
  question: null
