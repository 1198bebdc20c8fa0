title: Conspire needs creatures that share a color with the spell
note: A red creature does not (702.78a).
source: CR 702.78a
tags: [casting, additional-costs, near-miss]
cards:
  Green Plot: {type: Sorcery, cost: "{G}", text: "You gain 2 life.\nConspire"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: consp, card: Green Plot}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: consp, with: [conspire]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
