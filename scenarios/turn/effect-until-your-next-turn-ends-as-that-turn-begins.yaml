title: An effect until your next turn ends as that turn begins
note: Its stated duration is over (611.2a).
source: CR 611.2a
tags: [turn]
cards:
  Lingering Daze: {type: Instant, cost: "{U}", text: Target creature gets -2/-0 until your next turn.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: daze, card: Lingering Daze}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: daze, targets: [ox]}
  - resolve: top
  - advance: {turn: 3, step: upkeep}
expect:
  status: settled
  refused: []
  objects: {ox: {power: 3, toughness: 3}}
