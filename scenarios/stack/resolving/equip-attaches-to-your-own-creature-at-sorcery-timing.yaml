title: Equip attaches to your own creature at sorcery timing
note: It cannot target Bob's creature, nor be used with the stack occupied (702.6a).
source: CR 702.6a
tags: [stack, resolving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox}
      - {id: blade, card: Ferry Cutlass}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub}
actions:
  - activate: {player: Ann, object: blade, targets: [cub]}
  - activate: {player: Ann, object: blade, targets: [bear]}
  - activate: {player: Ann, object: blade, targets: [ox]}
  - resolve: top
expect:
  status: settled
  refused: [1, 3]
  objects: {blade: {attachedTo: bear}, bear: {power: 3, toughness: 3}}
