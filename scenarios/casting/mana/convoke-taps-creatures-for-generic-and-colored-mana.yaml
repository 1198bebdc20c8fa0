title: Convoke taps creatures for generic and colored mana
note: The green creature pays {G} (702.51a).
source: CR 702.51a
tags: [casting, mana]
options: {mana: tracked}
cards:
  Crowd Elk: {type: Creature — Elk, cost: "{2}{G}", power: 4, toughness: 4, text: Convoke}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: conv, card: Crowd Elk}
    battlefield:
      - {id: bear, card: Moss Bear, summoningSick: true}
      - {id: imp, card: Cinder Imp}
    mana: {R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: conv}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    conv: {zone: battlefield}
    bear: {tapped: true}
    imp: {tapped: true}
  players:
    Ann: {mana: {}}
  unread: []
