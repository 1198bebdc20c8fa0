title: Mana for an option is taken as paid
note: Mana is not tracked (118.12).
source: CR 118.12
tags: [explanations]
cards:
  Toll Gift: {type: Instant, cost: "{W}", text: "You may pay {2}. If you do, you gain 3 life."}
players:
  - name: Ann
    hand: [Toll Gift]
  - name: Bob
actions:
  - cast: {player: Ann, object: toll-gift}
  - resolve: all
choices: [{ask: may, pick: true}]
expect:
  status: settled
  players: {Ann: {life: 23}}
