title: An ability that says so resolves although its only target is gone
note: >-
  The card overrides the rule that would remove the ability (101.1, 608.2b). Nothing is tapped, and Ann still gains the
  life.
source: CR 101.1, 608.2b
tags: [stack, targets]
cards:
  Patient Snare:
    type: Artifact
    cost: '{2}'
    text: '{T}: Tap target creature. You gain 3 life. This ability still resolves if its target becomes illegal.'
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: snare, card: Patient Snare}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - activate: {player: Ann, object: snare, targets: [elk]}
  - move: {object: elk, to: hand}
  - resolve: all
expect:
  players: {Ann: {life: 23}}
