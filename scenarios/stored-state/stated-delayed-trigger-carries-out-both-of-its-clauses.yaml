title: A stated delayed trigger carries out both of its clauses
note: >-
  In the end step the trigger exiles the Bear and returns it (603.7). It comes back as a new object, without its
  counters (400.7).
source: CR 603.7, 400.7
tags: [stored-state]
cards:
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
    battlefield:
      - {id: bear, card: Crag Bear, tapped: true, counters: {-1/-1: 2}}
      - {id: newt, card: Pond Newt}
  - name: Bob
delayed:
  - {at: end, controller: Ann, source: newt, object: bear, text: 'Exile it, then return it to the battlefield under its owner''s control.'}
actions:
  - advance: end
  - resolve: all
expect:
  objects: {bear: {zone: battlefield, tapped: false, counters: {}}, newt: {zone: battlefield}}
