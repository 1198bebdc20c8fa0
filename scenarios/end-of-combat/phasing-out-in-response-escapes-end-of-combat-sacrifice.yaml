title: Phasing out in response escapes an end of combat sacrifice
note: The trigger resolves but cannot affect it (702.26b).
source: CR 702.26b
tags: [end-of-combat]
cards:
  Brief Ember:
    type: Creature — Elemental
    cost: "{R}"
    power: 3
    toughness: 1
    text: At end of combat, sacrifice this creature.
  Step Sideways: {type: Instant, cost: "{U}", text: Target creature phases out.}
players:
  - name: Ann
    battlefield:
      - {id: ember, card: Brief Ember}
    hand:
      - {id: fade, card: Step Sideways}
  - name: Bob
actions:
  - attack: {ember: Bob}
  - advance: end-of-combat
  - cast: {player: Ann, object: fade, targets: [ember]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {ember: {zone: battlefield, phasedOut: true, attacking: null}}
  stack: []
