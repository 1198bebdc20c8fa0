title: An attacker that phases out leaves combat at once
note: Phasing out removes it from combat (702.26b, 506.4).
source: CR 702.26b, 506.4
tags: [shortcut]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
actions:
  - attack: {ox: Bob}
  - phaseOut: ox
expect:
  status: settled
  refused: []
  step: declare-attackers
  objects: {ox: {phasedOut: true, attacking: null}}
