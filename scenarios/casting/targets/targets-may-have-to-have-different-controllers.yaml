title: Targets may have to have different controllers
note: That is checked as they are chosen (601.2c).
source: CR 601.2c
tags: [casting, targets]
cards:
  Odd Couple: {type: Sorcery, cost: "{2}{U}", text: Tap two target creatures controlled by different players.}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: pair, card: Odd Couple}
    battlefield:
      - {id: imp, card: Cinder Imp}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
actions:
  - cast: {player: Ann, object: pair, targets: [bear, ox]}
  - cast: {player: Ann, object: pair, targets: [bear, imp]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    imp: {tapped: true}
    ox: {tapped: false}
  unread: []
