title: No part of a delayed sentence happens early
note: >-
  The attack trigger only sets up the delayed one (603.7), so the Stag is still attacking as it was.
source: CR 603.7
tags: [triggers, near-miss]
cards:
  Mist Stag:
    type: Creature — Elk Spirit
    cost: '{2}{W}'
    power: 2
    toughness: 3
    text: >-
      Whenever this creature attacks, exile it at end of combat, then return it to the battlefield under its owner's
      control with a +1/+1 counter on it.
players:
  - name: Ann
    battlefield:
      - {id: stag, card: Mist Stag}
  - name: Bob
actions:
  - attack: {stag: Bob}
  - resolve: all
expect:
  objects: {stag: {zone: battlefield, tapped: true, attacking: Bob, counters: {}}}
