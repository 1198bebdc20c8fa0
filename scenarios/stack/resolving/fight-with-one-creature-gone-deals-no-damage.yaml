title: A fight with one creature gone deals no damage
note: If either is an illegal target, neither deals damage (701.14b).
source: CR 701.14b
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
  - move: {object: giant, to: hand}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {ox: {zone: battlefield, damage: 0}}
