title: Equipment with reconfigure is a creature again when its host dies
note: Once unattached (704.5n) it is a 1/1 creature again (702.151b).
source: CR 704.5n, 702.151b
tags: [state-checks, attachments]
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
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: ferret, card: Clockwork Stoat, attachedTo: ox}
  - name: Bob
actions:
  - destroy: ox
expect:
  status: settled
  objects: {ferret: {zone: battlefield, attachedTo: null, power: 1, toughness: 1}}
