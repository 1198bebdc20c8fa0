title: An ability that returns its own card from the graveyard works only there
note: >-
  The ability moves its own card out of the graveyard, so the Rat on the battlefield can't use it (113.6m).
source: CR 113.6m
tags: [stack, costs, near-miss]
cards:
  Cellar Rat:
    type: Creature — Rat
    cost: '{B}'
    power: 1
    toughness: 1
    text: '{2}{B}: Return this card from your graveyard to your hand.'
players:
  - name: Ann
    battlefield:
      - {id: live, card: Cellar Rat}
    graveyard:
      - {id: dead, card: Cellar Rat}
  - name: Bob
actions:
  - activate: {player: Ann, object: live}
  - activate: {player: Ann, object: dead}
  - resolve: all
expect:
  refused: [1]
  objects: {live: {zone: battlefield}, dead: {zone: hand}}
