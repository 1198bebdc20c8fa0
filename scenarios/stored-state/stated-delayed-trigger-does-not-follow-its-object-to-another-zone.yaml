title: A stated delayed trigger does not follow its object to another zone
note: >-
  The Bear has died, so it is not where the trigger expects it and is not affected (603.7c).
source: CR 603.7c
tags: [stored-state, near-miss]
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
  - destroy: bear
  - advance: end
  - resolve: all
expect:
  objects: {bear: {zone: graveyard}}
