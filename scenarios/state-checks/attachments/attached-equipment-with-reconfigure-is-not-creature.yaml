title: Attached Equipment with reconfigure is not a creature
note: It stops being a creature while attached (702.151b), so 704.5p and 704.5f pass over it.
source: CR 702.151b, 704.5p, 704.5f
tags: [state-checks, attachments, near-miss]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Clockwork Stoat:
    type: Artifact Creature — Equipment Weasel
    cost: "{2}"
    power: 1
    toughness: 1
    text: |-
      Equipped creature gets +1/+1.
      Reconfigure {2}
  Creeping Damp: {type: Enchantment, cost: "{1}{B}{B}", text: All creatures get -1/-1.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: ferret, card: Clockwork Stoat, attachedTo: ox}
      - {id: gloom, card: Creeping Damp}
  - name: Bob
expect:
  status: settled
  objects: {ferret: {zone: battlefield, attachedTo: ox}, ox: {power: 3, toughness: 3}}
  passes: []
