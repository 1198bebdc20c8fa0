title: A creature borrowed for the turn attacks and goes back
note: It is untapped and has haste (702.10b), and the control effect ends in cleanup (514.2).
source: CR 702.10b, 514.2
tags: [stack, resolving]
cards:
  Borrowed Zeal:
    type: Sorcery
    cost: "{2}{R}"
    text: Gain control of target creature until end of turn. Untap that creature. It gains haste until end of turn.
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: steal, card: Borrowed Zeal}
  - name: Bob
    battlefield:
      - {id: giant, card: Quarry Lout, tapped: true}
actions:
  - cast: {player: Ann, object: steal, targets: [giant]}
  - resolve: top
  - attack: {giant: Bob}
  - advance: upkeep
expect:
  status: settled
  refused: []
  players: {Bob: {life: 16}}
  objects: {giant: {controller: Bob}}
