title: Cards are exiled until their total is reached
note: Mana values 3, 0 and 1 make 4.
source: CR 608.2c
tags: [looking]
cards:
  Skim the Cream: {type: Sorcery, cost: '{1}', text: Exile cards from the top of your library until you exile cards with total
      mana value 4 or greater.}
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
      - {id: it, card: Skim the Cream}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    newt: {zone: library}
    elk: {zone: exile}
    forest: {zone: exile}
    spark: {zone: exile}
  unread: []
  question: null
