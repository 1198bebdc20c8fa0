title: A trampler counts the damage that another attacker assigns to their blocker
note: >-
  The Elk assigns its 3 to the Hedge in the same step, so 2 more from the Boar are lethal (702.19b) and its other 5 may
  go to Bob.
source: CR 702.19b
tags: [combat, damage]
cards:
  Rush Boar:
    type: Creature — Boar
    cost: '{5}{G}'
    power: 7
    toughness: 4
    text: Trample
  Wide Hedge:
    type: Creature — Plant Wall
    cost: '{2}{G}'
    power: 0
    toughness: 5
    text: This creature can block an additional creature each combat.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: boar, card: Rush Boar}
      - {id: elk, card: Dale Elk}
  - name: Bob
    battlefield:
      - {id: hedge, card: Wide Hedge}
actions:
  - attack: {boar: Bob, elk: Bob}
  - block: {hedge: [boar, elk]}
  - advance: main2
choices:
  - {ask: assign, about: boar, pick: {hedge: 2, Bob: 5}}
expect:
  players: {Bob: {life: 15}}
  objects: {hedge: {zone: graveyard}}
