title: A spell needs a target of the right kind
note: A land, a player, a phased-out creature, a card in a graveyard and no target at all are each illegal (601.2c).
source: CR 601.2c
tags: [stack, targets]
cards:
  Quiet End: {type: Instant, cost: "{1}{B}{B}", text: Destroy target creature.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: slay, card: Quiet End}
  - name: Bob
    battlefield:
      - {id: forest, card: Forest}
      - {id: bear, card: Bramble Bruin, phasedOut: true}
    graveyard:
      - {id: ox, card: Furrow Ox}
actions:
  - cast: {player: Ann, object: slay, targets: [forest]}
  - cast: {player: Ann, object: slay, targets: [Bob]}
  - cast: {player: Ann, object: slay, targets: [bear]}
  - cast: {player: Ann, object: slay, targets: [ox]}
  - cast: {player: Ann, object: slay}
expect:
  status: settled
  refused: [1, 2, 3, 4, 5]
  objects: {slay: {zone: hand}}
