title: The dead and the living change places
note: What was sacrificed stays in the graveyard.
source: CR 608.2c
tags: [placing]
cards:
  Turn of the Grave: {type: Sorcery, cost: '{1}', text: 'Each player exiles all creature cards from their graveyard, then
      sacrifices all creatures they control, then puts all cards they exiled this way onto the battlefield.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: elk, card: Dale Elk}
    graveyard:
      - {id: newt, card: Pond Newt}
    hand:
      - {id: it, card: Turn of the Grave}
  - name: Bob
    battlefield:
      - {id: elk2, card: Dale Elk}
    graveyard:
      - {id: newt2, card: Pond Newt}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  objects:
    newt2: {zone: battlefield, controller: Bob}
    elk: {zone: graveyard}
    elk2: {zone: graveyard}
    newt: {zone: battlefield}
  unread: []
  question: null
