title: A delay covers the clause that follows with "then"
note: >-
  The exile and the return are one delayed trigger (603.7). At end of combat the Stag leaves and comes back as a new,
  untapped object with a counter.
source: CR 603.7, 608.2c
tags: [triggers]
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
  - advance: main2
expect:
  players: {Bob: {life: 18}}
  objects: {stag: {zone: battlefield, tapped: false, counters: {+1/+1: 1}}}
