title: Megamorph adds a counter as it turns face up
note: The megamorph cost was paid (702.37b).
source: CR 702.37b
tags: [casting, face-down]
cards:
  Veiled Elk: {type: Creature — Elk, cost: "{3}{G}", power: 3, toughness: 3, text: "Megamorph {G}"}
players:
  - name: Ann
    hand:
      - {id: mega, card: Veiled Elk}
  - name: Bob
actions:
  - cast: {player: Ann, object: mega, with: [megamorph]}
  - resolve: all
  - turnFaceUp: {player: Ann, object: mega}
expect:
  status: settled
  refused: []
  objects:
    mega: {power: 4, toughness: 4}
  unread: []
