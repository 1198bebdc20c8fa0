title: Everyone keeps as many as the player with the fewest
note: Ann has one land, one card in hand and no creature.
source: CR 101.4
tags: [objects]
cards:
  Even Scales: {type: Sorcery, cost: '{1}', text: 'Each player chooses a number of lands they control equal to the number
      of lands controlled by the player who controls the fewest, then sacrifices the rest. Players discard cards and sacrifice
      creatures the same way.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Small Spark: {type: Instant, cost: '{R}', text: Small Spark deals 2 damage to any target.}
  Tin Cup: {type: Artifact, cost: '{2}'}
players:
  - name: Ann
    battlefield:
      - {id: forest1, card: Forest}
    hand:
      - {id: it, card: Even Scales}
      - {id: spark1, card: Small Spark}
  - name: Bob
    battlefield:
      - {id: forest2, card: Forest}
      - {id: island, card: Island}
      - {id: elk, card: Dale Elk}
    hand:
      - {id: spark2, card: Small Spark}
      - {id: cup, card: Tin Cup}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [island]
  - ask: discard
    pick: [spark2]
expect:
  objects:
    spark1: {zone: hand}
    cup: {zone: hand}
    forest2: {zone: graveyard}
    elk: {zone: graveyard}
    spark2: {zone: graveyard}
    forest1: {zone: battlefield}
    island: {zone: battlefield}
  unread: []
  question: null
