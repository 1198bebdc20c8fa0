title: Convoke pays a color only with a creature of that color
note: Nothing here pays {G} (702.51a).
source: CR 702.51a
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Crowd Elk: {type: Creature — Elk, cost: "{2}{G}", power: 4, toughness: 4, text: Convoke}
  Gate Guard: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: conv, card: Crowd Elk}
    battlefield:
      - {id: man, card: Gate Guard}
      - {id: imp, card: Cinder Imp}
    mana: {R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: conv}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    imp: {tapped: false}
  unread: []
