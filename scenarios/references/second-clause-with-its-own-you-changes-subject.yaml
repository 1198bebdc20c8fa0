title: A second clause with its own "you" changes the subject
note: >-
  The second clause names its own subject, so it is Ann who sacrifices (608.2c).
source: CR 608.2c
tags: [references, near-miss]
cards:
  Hard Winter:
    type: Sorcery
    cost: '{3}{B}'
    text: Each opponent loses 1 life and you sacrifice a creature.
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
      - {id: winter, card: Hard Winter}
      - Forest
    battlefield:
      - {id: elk, card: Dale Elk}
  - name: Bob
    hand:
      - Island
    battlefield:
      - {id: newt, card: Pond Newt}
  - name: Cy
    battlefield:
      - {id: bear, card: Crag Bear}
actions:
  - cast: {player: Ann, object: winter}
  - resolve: all
expect:
  players:
    Ann: {life: 20, battlefield: 0}
    Bob: {life: 19, battlefield: 1}
    Cy: {life: 19, battlefield: 1}
