title: A prototype card cast normally is full size
note: The other values apply only if it is cast as a prototype (718.3).
source: CR 718.3
tags: [casting, faces, near-miss]
cards:
  Brass Titan: {type: Artifact Creature — Construct, cost: "{7}", power: 7, toughness: 7, text: "Prototype {1}{R} — 2/1"}
players:
  - name: Ann
    hand:
      - {id: proto, card: Brass Titan}
  - name: Bob
actions:
  - cast: {player: Ann, object: proto}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    proto: {zone: battlefield, power: 7, toughness: 7, colors: []}
  unread: []
