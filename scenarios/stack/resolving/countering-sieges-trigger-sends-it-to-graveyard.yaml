title: Countering a Siege's trigger sends it to the graveyard
note: Nothing holds off 704.5v any more (701.6a).
source: CR 704.5v, 701.6a
tags: [stack, resolving]
cards:
  Siege of Harrowgate:
    type: Battle — Siege
    cost: "{2}{R}"
    defense: 4
    back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}
  Cut Short the Tale: {type: Instant, cost: "{U}", text: Counter target activated or triggered ability.}
players:
  - name: Ann
    battlefield:
      - {id: siege, card: Siege of Harrowgate, protector: Bob, counters: {defense: 1}}
  - name: Bob
    hand:
      - {id: stifle, card: Cut Short the Tale}
actions:
  - damage: {to: siege, amount: 1}
  - pass: Ann
  - cast: {player: Bob, object: stifle, targets: [siege]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {siege: {zone: graveyard}}
  passes: [["704.5v"]]
