title: A player expends three once, with the spell that takes them past it
note: >-
  Two mana are too few, the next two pass three, and the fifth adds nothing.
source: CR 700.14
tags: [history]
options: {mana: tracked}
cards:
  Thrifty Raccoon:
    type: Creature — Raccoon
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Whenever you expend 3, you gain 1 life.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: coon, card: Thrifty Raccoon}]
    hand: [{id: bear, card: Moss Bear}, {id: bear2, card: Moss Bear}, {id: mouse, card: Reed Mouse}]
    mana: {G: 4, W: 1}
  - name: Bob
actions:
  - {cast: {player: Ann, object: bear}}
  - {resolve: all}
  - {cast: {player: Ann, object: bear2}}
  - {resolve: all}
  - {cast: {player: Ann, object: mouse}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21}}
