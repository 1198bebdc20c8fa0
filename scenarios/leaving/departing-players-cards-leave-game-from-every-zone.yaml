title: A departing player's cards leave the game from every zone
note: Everything that Bob owns goes with him (800.4a), even while phased out (702.26k).
source: CR 800.4a, 702.26k
tags: [leaving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
  - name: Bob
    life: 0
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: ox, card: Furrow Ox, phasedOut: true}
    hand:
      - {id: bolt, card: Cinder Dart}
    graveyard:
      - {id: cub, card: Hedge Cub}
    exile:
      - {id: giant, card: Quarry Lout}
  - name: Cat
expect:
  status: settled
  result: ongoing
  objects:
    bear: {zone: gone}
    ox: {zone: gone}
    bolt: {zone: gone}
    cub: {zone: gone}
    giant: {zone: gone}
  passes: [["704.5a"]]
