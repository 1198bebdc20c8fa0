title: Mana is added as the next main phase begins
note: The countered spell had mana value 4 (603.7a).
source: CR 603.7a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
  Deep Draw: {type: Instant, cost: "{U}{U}", text: "Counter target spell. At the beginning of your next main phase, add an amount of {C} equal to that spell's mana value."}
players:
  - name: Ann
    hand:
      - {id: ox, card: Hill Ox}
    mana: {G: 4}
  - name: Bob
    hand:
      - {id: drain, card: Deep Draw}
    mana: {U: 2}
actions:
  - cast: {player: Ann, object: ox}
  - pass: Ann
  - cast: {player: Bob, object: drain, targets: [ox]}
  - resolve: all
  - advance: {turn: 2, step: main1}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Bob: {mana: {C: 4}}
  unread: []
