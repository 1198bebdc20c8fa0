title: Vigilance attacks without tapping
note: Rule 702.20b leaves it untapped.
source: CR 702.20b
tags: [combat, attacking]
cards:
  Wakeful Sentry: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 2, text: Vigilance}
players:
  - name: Ann
    battlefield:
      - {id: sentry, card: Wakeful Sentry}
  - name: Bob
actions:
  - attack: {sentry: Bob}
expect:
  status: settled
  refused: []
  step: declare-attackers
  priority: Ann
  objects: {sentry: {tapped: false, attacking: Bob}}
