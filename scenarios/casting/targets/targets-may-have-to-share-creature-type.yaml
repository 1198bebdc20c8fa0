title: Targets may have to share a creature type
note: A Bear and an Ox do not (601.2c).
source: CR 601.2c
tags: [casting, targets]
cards:
  Kin Charge: {type: Sorcery, cost: "{G}", text: Two target creatures that share a creature type get +1/+1 until end of turn.}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: kin, card: Kin Charge}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: bear2, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: kin, targets: [bear, ox]}
  - cast: {player: Ann, object: kin, targets: [bear, bear2]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    bear2: {power: 3, toughness: 3}
  unread: []
