title: Ward counters a spell whose cost is not paid
note: Targeting triggers it (702.21a), and Ann declines to pay.
source: CR 702.21a
tags: [triggers]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Prickly Envoy: {type: Creature — Human, cost: "{1}{W}", power: 2, toughness: 2, text: Ward—Pay 3 life.}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: warded, card: Prickly Envoy}
actions:
  - cast: {player: Ann, object: bolt, targets: [warded]}
  - resolve: all
choices:
  - {ask: may, about: warded, pick: false}
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}}
  objects: {warded: {zone: battlefield, damage: 0}, bolt: {zone: graveyard}}
