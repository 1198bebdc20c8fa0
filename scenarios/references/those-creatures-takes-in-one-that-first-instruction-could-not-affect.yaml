title: '"Those creatures" takes in one that the first instruction could not affect'
note: >-
  The Bear is untapped already, but it is one of the creatures that the first sentence describes, so it gets the bonus
  too (608.2c). Bob's Newt is not.
source: CR 608.2c
tags: [references]
cards:
  Rally Horn:
    type: Instant
    cost: '{2}{W}'
    text: Untap all creatures you control. Those creatures get +0/+3 until end of turn.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    hand:
      - {id: horn, card: Rally Horn}
    battlefield:
      - {id: elk, card: Dale Elk, tapped: true}
      - {id: bear, card: Crag Bear}
  - name: Bob
    battlefield:
      - {id: newt, card: Pond Newt}
actions:
  - cast: {player: Ann, object: horn}
  - resolve: all
expect:
  objects: {elk: {tapped: false, toughness: 6}, bear: {toughness: 8}, newt: {toughness: 1}}
