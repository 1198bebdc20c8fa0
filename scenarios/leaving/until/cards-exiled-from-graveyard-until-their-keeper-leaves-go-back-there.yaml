title: Cards exiled from a graveyard until their keeper leaves go back there
note: The Keeper dies, and the Elk returns to the graveyard.
source: CR 610.3
tags: [until]
cards:
  Tomb Keeper: {type: Creature — Human, cost: '{1}', text: 'When this creature enters, exile all creature cards from your
      graveyard until this creature leaves the battlefield.', power: 2, toughness: 2}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
players:
  - name: Ann
    graveyard:
      - {id: elk, card: Dale Elk}
    hand:
      - {id: it, card: Tomb Keeper}
      - {id: spark, card: Small Spark}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
  - cast:
      player: Ann
      object: spark
      targets: [it]
  - {resolve: all}
expect:
  objects:
    elk: {zone: graveyard}
    it: {zone: graveyard}
  unread: []
  question: null
