title: A card is chosen from among milled cards
note: The old Newt in the graveyard was not milled, so the Elk is the only choice.
source: CR 701.17c
tags: [looking]
cards:
  Turn the Soil: {type: Sorcery, cost: '{1}', text: Mill three cards. Put a creature card from among them into your hand.}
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
    graveyard:
      - {id: newt2, card: Pond Newt}
    hand:
      - {id: it, card: Turn the Soil}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    elk: {zone: hand}
    newt2: {zone: graveyard}
    forest: {zone: graveyard}
  unread: []
  question: null
