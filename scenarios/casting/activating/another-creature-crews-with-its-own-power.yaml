title: Another creature crews with its own power
note: Two is too little (702.122a).
source: CR 702.122a
tags: [casting, activating, near-miss]
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Heavy Cart: {type: Artifact — Vehicle, cost: "{3}", power: 4, toughness: 4, text: Crew 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: cart, card: Heavy Cart}
  - name: Bob
actions:
  - activate: {player: Ann, object: cart}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
