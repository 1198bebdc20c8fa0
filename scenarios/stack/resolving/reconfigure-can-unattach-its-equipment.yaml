title: Reconfigure can unattach its Equipment
note: Its second ability unattaches it (702.151a), and it is a creature again.
source: CR 702.151a
tags: [stack, resolving]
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
  - activate: {player: Ann, object: ferret, ability: 2}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {ferret: {attachedTo: null, power: 1, toughness: 1}, ox: {power: 3, toughness: 3}}
