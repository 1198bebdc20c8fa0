title: A borrowed creature is exiled when the player it would return to has left
note: Cat controls it until cleanup. Its default controller, Bob, has gone by then, so it is exiled (800.4c).
source: CR 800.4c
tags: [leaving]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Borrowed Zeal:
    type: Sorcery
    cost: "{2}{R}"
    text: Gain control of target creature until end of turn. Untap that creature. It gains haste until end of turn.
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: giant, card: Quarry Lout, owner: Ann}
  - name: Cat
    hand:
      - {id: steal, card: Borrowed Zeal}
turn: {number: 3, active: Cat}
actions:
  - cast: {player: Cat, object: steal, targets: [giant]}
  - resolve: top
  - concede: Bob
  - advance: upkeep
expect:
  status: settled
  refused: []
  active: Ann
  objects: {giant: {zone: exile}}
