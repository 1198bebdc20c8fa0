title: Disturb casts the card transformed from the graveyard
note: It enters with its back face up (702.146a, 702.146b).
source: CR 702.146a, 702.146b
tags: [casting, faces]
cards:
  Lamp Bearer: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1, text: "Disturb {1}{U}", back: {name: Lamp Shade, type: Creature — Spirit, power: 2, toughness: 2, text: "Flying\nIf Lamp Shade would be put into a graveyard from anywhere, exile it instead."}}
players:
  - name: Ann
    graveyard:
      - {id: dist, card: Lamp Bearer}
  - name: Bob
actions:
  - cast: {player: Ann, object: dist, with: [disturb]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    dist: {zone: battlefield, face: back, power: 2, toughness: 2}
  unread: []
