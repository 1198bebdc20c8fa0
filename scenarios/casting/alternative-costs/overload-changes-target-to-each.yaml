title: Overload changes target to each
note: It has no target (702.96a, 702.96b), and spares what its caster controls.
source: CR 702.96a, 702.96b
tags: [casting, alternative-costs]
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
  - cast: {player: Ann, object: over, with: [overload]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
    man: {zone: graveyard}
    imp: {zone: battlefield}
  unread: []
