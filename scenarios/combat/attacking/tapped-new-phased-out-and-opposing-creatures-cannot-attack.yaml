title: Tapped, new, phased-out and opposing creatures cannot attack
note: Each declaration breaks 508.1a, as does one of a noncreature.
source: CR 508.1a
tags: [combat, attacking]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Dull Idol: {type: Artifact, cost: "{1}"}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, tapped: true}
      - {id: ox, card: Furrow Ox, summoningSick: true}
      - {id: cub, card: Hedge Cub, phasedOut: true}
      - {id: idol, card: Dull Idol}
  - name: Bob
    battlefield:
      - {id: giant, card: Quarry Lout}
actions:
  - attack: {bear: Bob}
  - attack: {ox: Bob}
  - attack: {cub: Bob}
  - attack: {giant: Bob}
  - attack: {idol: Bob}
expect:
  status: settled
  refused: [1, 2, 3, 4, 5]
  objects: {ox: {tapped: false}}
