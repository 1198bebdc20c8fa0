title: Only the active player's Sagas get a lore counter
note: It is added as the first main phase begins (714.3c), and the chapter triggers.
source: CR 714.3c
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
    battlefield:
      - {id: mine, card: The Miller's Tale of Woe, counters: {lore: 1}}
  - name: Bob
    battlefield:
      - {id: theirs, card: The Miller's Tale of Woe, counters: {lore: 1}}
turn: {number: 3, step: draw}
actions:
  - advance: main1
expect:
  status: settled
  objects: {mine: {counters: {lore: 2}}, theirs: {counters: {lore: 1}}}
  stack: [mine]
