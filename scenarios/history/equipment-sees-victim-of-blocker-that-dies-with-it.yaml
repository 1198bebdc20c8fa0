title: Equipment sees the victim of a blocker that dies with it
note: >-
  The Bears kill each other. Just before that, Bob's was equipped.
source: CR 603.10a
tags: [history]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Reaping Hook:
    type: Artifact — Equipment
    cost: '{2}'
    text: "Whenever a creature dealt damage by equipped creature this turn dies, you gain 4 life.\nEquip {2}"
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}]
  - name: Bob
    battlefield: [{id: scythe, card: Reaping Hook, attachedTo: bear2}, {id: bear2, card: Moss Bear}]
actions:
  - {attack: {bear: Bob}}
  - {block: {bear2: bear}}
  - {advance: main2}
expect:
  question: null
  refused: []
  unread: []
  objects: {bear: {zone: graveyard}, bear2: {zone: graveyard}}
  players: {Bob: {life: 24}}
