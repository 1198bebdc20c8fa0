title: Fighting creatures damage each other at once
note: Each deals damage equal to its power (701.14a), and 704.5g takes the smaller.
source: CR 701.14a, 704.5g
tags: [stack, resolving]
cards:
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Antler Clash:
    type: Sorcery
    cost: "{G}"
    text: Target creature you control fights target creature you don't control.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: giant, card: Quarry Lout}
    hand:
      - {id: fight, card: Antler Clash}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: fight, targets: [giant, ox]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {giant: {zone: battlefield, damage: 3}, ox: {zone: graveyard}}
  passes: [["704.5g"]]
