title: Firebending mana lasts through combat
note: It is not lost as the steps of combat end (702.189a).
source: CR 702.189a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Flame Pupil: {type: Creature — Monk, cost: "{1}{R}", power: 2, toughness: 2, text: Firebending 2}
players:
  - name: Ann
    battlefield:
      - {id: fire, card: Flame Pupil}
  - name: Bob
actions:
  - attack: {fire: Bob}
  - resolve: all
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 2}}
  unread: []
