title: Protection does not stop other sources
note: Only black sources are covered (702.16e), so 704.5g applies.
source: CR 702.16e, 704.5g
tags: [damage, near-miss]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Pale Outrider: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Protection from black}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
  - name: Bob
    battlefield:
      - {id: knight, card: Pale Outrider}
actions:
  - damage: {source: giant, to: knight, amount: 2}
expect:
  status: settled
  objects: {knight: {zone: graveyard}}
  passes: [["704.5g"]]
