title: The controller of an exiled creature may search
note: The land is theirs.
source: CR 701.23a
tags: [searching]
cards:
  Long Walk: {type: Sorcery, cost: '{1}', text: 'Exile target creature. Its controller may search their library for a basic
      land card, put that card onto the battlefield tapped, then shuffle.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Long Walk}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
    library:
      - {id: forest, card: Forest}
      - {id: newt, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - ask: choose
    about: Bob
    pick: [forest]
expect:
  objects:
    forest: {zone: battlefield, controller: Bob}
    elk: {zone: exile}
  unread: []
  question: null
