title: An effect until a departed player's next turn ends when it would have begun
note: It neither ends at once nor lasts for ever (800.4m).
source: CR 800.4m
tags: [turn]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Lingering Daze: {type: Instant, cost: "{U}", text: Target creature gets -2/-0 until your next turn.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    hand:
      - {id: daze, card: Lingering Daze}
  - name: Cat
actions:
  - pass: Ann
  - cast: {player: Bob, object: daze, targets: [ox]}
  - resolve: top
  - concede: Bob
  - advance: upkeep
expect:
  status: settled
  refused: []
  active: Cat
  objects: {ox: {power: 3, toughness: 3}}
