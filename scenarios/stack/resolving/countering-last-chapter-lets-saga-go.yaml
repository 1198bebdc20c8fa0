title: Countering a last chapter lets the Saga go
note: The ability has left the stack (701.6a), so 704.5s applies and its effect never happens.
source: CR 701.6a, 704.5s
tags: [stack, resolving]
cards:
  The Miller's Tale of Woe:
    type: Enchantment — Saga
    cost: "{2}{W}"
    text: |-
      I — You gain 1 life.
      II — You gain 2 life.
      III — You gain 4 life.
  Cut Short the Tale: {type: Instant, cost: "{U}", text: Counter target activated or triggered ability.}
players:
  - name: Ann
    battlefield:
      - {id: saga, card: The Miller's Tale of Woe, counters: {lore: 2}}
  - name: Bob
    hand:
      - {id: stifle, card: Cut Short the Tale}
actions:
  - counters: {to: saga, kind: lore, change: 1}
  - pass: Ann
  - cast: {player: Bob, object: stifle, targets: [saga]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}}
  objects: {saga: {zone: graveyard}}
  stack: []
  passes: [["704.5s"]]
