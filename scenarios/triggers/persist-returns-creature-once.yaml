title: Persist returns a creature once
note: It comes back with a -1/-1 counter and stays dead the second time (702.79a).
source: CR 702.79a
tags: [triggers]
cards:
  Stubborn Ouphe: {type: Creature — Ouphe, cost: "{1}{G}", power: 2, toughness: 2, text: Persist}
players:
  - name: Ann
    battlefield:
      - {id: ouphe, card: Stubborn Ouphe}
  - name: Bob
actions:
  - damage: {to: ouphe, amount: 2}
  - resolve: all
  - damage: {to: ouphe, amount: 1}
expect:
  status: settled
  objects: {ouphe: {zone: graveyard}}
  stack: []
  passes: [["704.5g"], ["704.5g"]]
