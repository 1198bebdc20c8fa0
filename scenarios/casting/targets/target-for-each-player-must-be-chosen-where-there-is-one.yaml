title: A target for each player must be chosen where there is one
note: Ann has a creature too (601.2c).
source: CR 601.2c
tags: [casting, targets]
cards:
  Firm Tithe: {type: Sorcery, cost: "{3}{B}", text: "For each player, destroy target creature that player controls."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: tithe, card: Firm Tithe}
    battlefield:
      - {id: imp, card: Cinder Imp}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: tithe, targets: [bear]}
  - cast: {player: Ann, object: tithe, targets: [bear, imp]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    imp: {zone: graveyard}
    bear: {zone: graveyard}
  unread: []
