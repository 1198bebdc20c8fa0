title: Firebending mana is gone after combat
note: It lasts until end of combat (702.189a).
source: CR 702.189a
tags: [casting, mana, near-miss]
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
  - advance: main2
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
  unread: []
