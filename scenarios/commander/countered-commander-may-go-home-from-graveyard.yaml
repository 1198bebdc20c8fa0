title: A countered commander may go home from the graveyard
note: It need not come from the battlefield (704.6d).
source: CR 704.6d
tags: [commander]
variants: [commander]
cards:
  "Brannoch, Hill Tyrant": {type: Legendary Creature — Giant, cost: "{3}{R}{R}", power: 5, toughness: 5}
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    command:
      - {id: gen, card: "Brannoch, Hill Tyrant", commander: true}
  - name: Bob
    hand:
      - {id: deny, card: Flat Refusal}
actions:
  - cast: {player: Ann, object: gen}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [gen]}
  - resolve: top
choices:
  - {ask: commander, about: gen, pick: command}
expect:
  status: settled
  refused: []
  objects: {gen: {zone: command, commanderCasts: 1}}
  passes: [["704.6d"]]
