title: Regeneration replaces an end of combat destruction
note: The delayed trigger (603.7) destroys, so the shield applies and takes it out of combat (701.19a).
source: CR 603.7, 701.19a
tags: [end-of-combat]
cards:
  Wakeful Sentry: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 2, text: Vigilance}
  Slow Basilisk:
    type: Creature — Basilisk
    cost: "{3}{G}"
    power: 0
    toughness: 7
    text: Whenever this creature blocks a creature, destroy that creature at end of combat.
players:
  - name: Ann
    battlefield:
      - {id: sentry, card: Wakeful Sentry, regenerationShields: 1}
  - name: Bob
    battlefield:
      - {id: basilisk, card: Slow Basilisk}
actions:
  - attack: {sentry: Bob}
  - block: {basilisk: sentry}
  - advance: end-of-combat
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {sentry: {zone: battlefield, tapped: true, regenerationShields: 0, attacking: null}}
