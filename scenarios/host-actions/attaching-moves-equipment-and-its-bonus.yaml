title: Attaching moves Equipment and its bonus
note: The Cutlass leaves the Bruin (701.3a), whose damage is then lethal (704.5g).
source: CR 701.3a, 704.5g
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
      - {id: ox, card: Furrow Ox}
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
  - name: Bob
actions:
  - attach: {object: blade, to: ox}
expect:
  status: settled
  refused: []
  objects:
    blade: {attachedTo: ox}
    ox: {power: 4, toughness: 4}
    bear: {zone: graveyard}
  passes: [["704.5g"]]
