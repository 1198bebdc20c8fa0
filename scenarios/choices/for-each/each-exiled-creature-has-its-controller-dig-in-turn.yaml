title: Each exiled creature has its controller dig in turn
note: Bob digs twice, and the second dig begins where the first ended.
source: CR 608.2f
tags: [for-each]
cards:
  Strange Trade: {type: Sorcery, cost: '{1}', text: 'Exile two target creatures. For each of those creatures, its controller
      reveals cards from the top of their library until they reveal a creature card, puts that card onto the battlefield,
      then puts the rest on the bottom of their library in a random order.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Strange Trade}
  - name: Bob
    battlefield:
      - {id: elk1, card: Dale Elk}
      - {id: elk2, card: Dale Elk}
    library:
      - {id: newt1, card: Pond Newt}
      - {id: forest, card: Forest}
      - {id: newt2, card: Pond Newt}
      - {id: island, card: Island}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk1, elk2]
  - {resolve: all}
expect:
  assumed: [it]
  objects:
    forest: {zone: library}
    elk1: {zone: exile}
    elk2: {zone: exile}
    newt1: {zone: battlefield}
    newt2: {zone: battlefield}
  unread: []
  question: null
