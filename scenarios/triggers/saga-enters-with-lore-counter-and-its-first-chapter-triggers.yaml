title: A Saga enters with a lore counter and its first chapter triggers
note: The counter comes as it enters (714.3a) and triggers chapter I (714.2b).
source: CR 714.3a, 714.2b
tags: [triggers]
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
    hand:
      - {id: saga, card: The Miller's Tale of Woe}
  - name: Bob
actions:
  - cast: {player: Ann, object: saga}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Ann: {life: 21}}
  objects: {saga: {zone: battlefield, counters: {lore: 1}}}
