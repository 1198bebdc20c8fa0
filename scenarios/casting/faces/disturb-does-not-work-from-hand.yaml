title: Disturb does not work from the hand
note: It works only in the graveyard (702.146a).
source: CR 702.146a
tags: [casting, faces, near-miss]
cards:
  Lamp Bearer: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1, text: "Disturb {1}{U}", back: {name: Lamp Shade, type: Creature — Spirit, power: 2, toughness: 2, text: "Flying\nIf Lamp Shade would be put into a graveyard from anywhere, exile it instead."}}
players:
  - name: Ann
    hand:
      - {id: dist, card: Lamp Bearer}
  - name: Bob
actions:
  - cast: {player: Ann, object: dist, with: [disturb]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    dist: {zone: hand}
  unread: []
