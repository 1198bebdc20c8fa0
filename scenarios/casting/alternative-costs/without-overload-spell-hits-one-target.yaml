title: Without overload the spell hits one target
note: Its text is unchanged (702.96a).
source: CR 702.96a
tags: [casting, alternative-costs, near-miss]
cards:
  Rolling Jolt: {type: Sorcery, cost: "{R}", text: "Rolling Jolt deals 2 damage to target creature you don't control.\nOverload {3}{R}"}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Gate Guard: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: over, card: Rolling Jolt}
    battlefield:
      - {id: imp, card: Cinder Imp}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: man, card: Gate Guard}
actions:
  - cast: {player: Ann, object: over, targets: [bear]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
    man: {zone: battlefield}
  unread: []
