title: The size of a token is fixed as it is created
note: >-
  The Ooze does not count itself, and is still 2/2 when it deals damage after the others are gone.
source: CR 111.3, 608.2h
tags: [entering]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Tally Stone:
    type: Artifact
    cost: '{2}'
    text: Whenever a creature you control enters, you gain life equal to its toughness.
  Slime Casting:
    type: Sorcery
    cost: '{2}{G}'
    text: Create an X/X green Ooze creature token, where X is the number of creatures you control.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: mouse, card: Reed Mouse}, {id: stone, card: Tally Stone}]
    hand: [{id: ooze, card: Slime Casting}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: ooze}}
  - {resolve: top}
  - {destroy: [bear, mouse]}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 22, battlefield: 2}}
