title: An ability that waits for a counter triggers for each of them
note: >-
  Three counters at once trigger the Mage three times, and the Keeper once.
source: CR 603.2c
tags: [triggers]
cards:
  Depth Mage:
    type: Creature — Wizard
    cost: '{2}{U}'
    power: 1
    toughness: 1
    text: Whenever a +1/+1 counter is put on Depth Mage, you gain 1 life.
  Tally Keeper:
    type: Creature — Elf
    cost: '{1}{G}'
    power: 1
    toughness: 1
    text: Whenever you put one or more +1/+1 counters on a creature, you gain 1 life.
players:
  - name: Ann
    battlefield: [{id: mage, card: Depth Mage}, {id: keeper, card: Tally Keeper}]
  - name: Bob
actions:
  - {counters: {to: mage, kind: +1/+1, change: 3}}
  - {resolve: all}
choices:
  - {ask: order, pick: [keeper, mage, mage, mage]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}}
