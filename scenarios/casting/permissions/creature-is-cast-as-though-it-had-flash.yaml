title: A creature is cast as though it had flash
note: The effect lifts the timing rule for it (601.3b).
source: CR 601.3b
tags: [casting, permissions]
turn: {step: upkeep}
cards:
  Quick Clock: {type: Artifact, cost: "{4}", text: You may cast creature spells as though they had flash.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Mild Tonic: {type: Sorcery, cost: "{1}{W}", text: You gain 3 life.}
players:
  - name: Ann
    battlefield:
      - {id: orrery, card: Quick Clock}
    hand:
      - {id: bear, card: Moss Bear}
      - {id: tonic, card: Mild Tonic}
  - name: Bob
actions:
  - cast: {player: Ann, object: bear}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: battlefield}
  unread: []
