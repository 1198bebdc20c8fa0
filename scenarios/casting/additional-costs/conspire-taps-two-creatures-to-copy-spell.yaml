title: Conspire taps two creatures to copy the spell
note: Each shares a color with it (702.78a).
source: CR 702.78a
tags: [casting, additional-costs]
cards:
  Green Plot: {type: Sorcery, cost: "{G}", text: "You gain 2 life.\nConspire"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: consp, card: Green Plot}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: consp, with: [conspire]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {tapped: true}
    ox: {tapped: true}
  players:
    Ann: {life: 24}
  unread: []
