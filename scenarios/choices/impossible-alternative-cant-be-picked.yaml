title: An impossible alternative can't be picked
note: >-
  Ann has no other card in hand, so she sacrifices the Bear.
source: CR 608.2d
tags: [choices]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Grim Tithe: {type: Sorcery, cost: '{B}', text: Sacrifice a creature or discard a card.}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
    hand: [{id: tithe, card: Grim Tithe}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: tithe}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {zone: graveyard}}
