title: Persist returns a stolen creature to its owner
note: It returns under its owner's control, with a counter (702.79a).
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
  - control: {object: ouphe, player: Bob}
  - destroy: ouphe
  - resolve: all
expect:
  status: settled
  objects: {ouphe: {zone: battlefield, controller: Ann, counters: {"-1/-1": 1}, power: 1, toughness: 1}}
