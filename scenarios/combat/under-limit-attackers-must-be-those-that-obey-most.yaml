title: Under a limit the attackers must be those that obey the most
note: >-
  This is the rule's example, with a second creature that must attack: either Rager alone is legal, and the Bear alone
  is not.
source: CR 508.1d
tags: [combat]
cards:
  Narrow Bridge:
    type: Artifact
    cost: '{4}'
    text: "No more than one creature can attack each combat.\nNo more than one creature can block each combat."
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Hill Rager:
    type: Creature — Ogre
    cost: '{2}{R}'
    power: 3
    toughness: 3
    text: Hill Rager attacks each combat if able.
turn: {number: 3}
players:
  - name: Ann
    battlefield:
      - {id: arbiter, card: Narrow Bridge}
      - {id: bear, card: Moss Bear}
      - {id: rager, card: Hill Rager}
      - {id: rager2, card: Hill Rager}
  - name: Bob
actions:
  - {attack: {}}
  - {attack: {bear: Bob}}
  - {attack: {rager: Bob, rager2: Bob}}
  - {attack: {rager2: Bob}}
expect:
  question: null
  refused: [1, 2, 3]
  unread: []
  objects: {rager2: {attacking: Bob}}
