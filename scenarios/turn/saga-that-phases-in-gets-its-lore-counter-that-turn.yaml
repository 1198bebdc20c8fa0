title: A Saga that phases in gets its lore counter that turn
note: It returns in the untap step (502.1), in time for 714.3c; one without chapters gets none.
source: CR 502.1, 714.3c
tags: [turn]
cards:
  The Miller's Tale of Woe:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I — You gain 1 life.
      II — You gain 2 life.
      III — You gain 4 life.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 1}, phasedOut: true}
      - {id: blank, card: The Miller's Tale of Woe, counters: {lore: 1}}
effects:
  - {object: blank, text: loses all abilities}
actions:
  - advance: {turn: 2, step: main1}
expect:
  status: settled
  objects: {saga: {counters: {lore: 2}}, blank: {counters: {lore: 1}}}
