title: Control for as long as the source stays lasts across turns
note: Nothing ends the duration (611.2b) while the Piper is there.
source: CR 611.2b
tags: [layers, control, near-miss]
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
      - {id: ox, card: Furrow Ox}
actions:
  - move: {object: sower, to: battlefield}
  - resolve: top
  - advance: upkeep
expect:
  status: settled
  objects: {ox: {controller: Ann}}
