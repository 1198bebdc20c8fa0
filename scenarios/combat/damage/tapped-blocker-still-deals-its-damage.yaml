title: A tapped blocker still deals its damage
note: Tapping does not remove it from combat (506.4b).
source: CR 506.4b
tags: [combat, damage]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Double Frost: {type: Instant, cost: "{1}{U}", text: Tap up to two target creatures.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: frost, card: Double Frost}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - attack: {bear: Bob}
  - block: {ox: bear}
  - cast: {player: Ann, object: frost, targets: [ox]}
  - resolve: top
  - advance: combat-damage
expect:
  status: settled
  refused: []
  objects: {bear: {zone: graveyard}, ox: {tapped: true}}
