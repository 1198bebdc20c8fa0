title: A counter doubler for effects ignores the turn's lore counter
note: The counter comes from a turn-based action (714.3c), not an effect (614.16).
source: CR 714.3c, 614.16
tags: [replacement, amounts]
cards:
  Year of Plenty:
    type: Enchantment
    cost: "{4}{G}"
    text: >-
      If an effect would put one or more counters on a permanent you control, it puts twice that many of those
      counters on that permanent instead.
  The Miller's Tale of Woe:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I — You gain 1 life.
      II — You gain 2 life.
      III — You gain 4 life.
players:
  - name: Ann
    battlefield:
      - {id: double, card: Year of Plenty}
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 1}}
  - name: Bob
turn: {number: 3, step: draw}
actions:
  - advance: main1
expect:
  status: settled
  objects: {saga: {counters: {lore: 2}}}
