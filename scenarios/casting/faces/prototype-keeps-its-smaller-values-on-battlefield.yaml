title: A prototype keeps its smaller values on the battlefield
note: It has the cost, color and size of its prototype (718.3b).
source: CR 718.3b
tags: [casting, faces]
options: {mana: tracked}
cards:
  Brass Titan: {type: Artifact Creature — Construct, cost: "{7}", power: 7, toughness: 7, text: "Prototype {1}{R} — 2/1"}
players:
  - name: Ann
    hand:
      - {id: proto, card: Brass Titan}
    mana: {R: 2}
  - name: Bob
actions:
  - cast: {player: Ann, object: proto, with: [prototype]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    proto: {zone: battlefield, power: 2, toughness: 1, colors: [R]}
  unread: []
