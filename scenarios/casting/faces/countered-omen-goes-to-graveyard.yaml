title: A countered Omen goes to the graveyard
note: It is shuffled in only as it resolves (720.3d).
source: CR 720.3d
tags: [casting, faces, near-miss]
cards:
  Dusk Drake: {type: Creature — Dragon, cost: "{3}{U}", power: 3, toughness: 3, back: {name: Far Glimpse, type: Sorcery — Omen, cost: "{U}", text: You gain 2 life.}}
  Flat Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: omen, card: Dusk Drake}
  - name: Bob
    hand:
      - {id: deny, card: Flat Denial}
actions:
  - cast: {player: Ann, object: omen, face: Far Glimpse}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [omen]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    omen: {zone: graveyard}
  unread: []
