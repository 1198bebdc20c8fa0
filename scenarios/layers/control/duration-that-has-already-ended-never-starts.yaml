title: A duration that has already ended never starts
note: The Piper left before its ability resolved, so the effect does nothing (611.2b).
source: CR 611.2b
tags: [layers, control]
cards:
  Beguiling Piper:
    type: Creature — Faerie
    cost: "{2}{U}{U}"
    power: 2
    toughness: 2
    text: >-
      When this creature enters, gain control of target creature an opponent controls for as long as this creature
      remains on the battlefield.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: sower, card: Beguiling Piper}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, tapped: true}
actions:
  - move: {object: sower, to: battlefield}
  - destroy: sower
  - resolve: top
expect:
  status: settled
  objects: {ox: {controller: Bob, summoningSick: false}}
