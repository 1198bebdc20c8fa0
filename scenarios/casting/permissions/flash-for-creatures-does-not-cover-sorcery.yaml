title: Flash for creatures does not cover a sorcery
note: It keeps its timing (117.1a).
source: CR 117.1a
tags: [casting, permissions, near-miss]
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
  - cast: {player: Ann, object: tonic}
expect:
  status: settled
  refused: [1]
  unread: []
