title: A pilot crews as though its power were greater
note: One and two make three (702.122a).
source: CR 702.122a
tags: [casting, activating]
cards:
  Keen Pilot: {type: Creature — Pilot, cost: "{W}", power: 1, toughness: 1, text: This creature crews Vehicles as though its power were 2 greater.}
  Heavy Cart: {type: Artifact — Vehicle, cost: "{3}", power: 4, toughness: 4, text: Crew 3}
players:
  - name: Ann
    battlefield:
      - {id: pilot, card: Keen Pilot}
      - {id: cart, card: Heavy Cart}
  - name: Bob
actions:
  - activate: {player: Ann, object: cart}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    cart: {power: 4, toughness: 4}
    pilot: {tapped: true}
  unread: []
