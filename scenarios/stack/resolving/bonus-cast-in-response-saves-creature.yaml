title: A bonus cast in response saves the creature
note: The later spell resolves first (117.7), so 3 damage is not lethal (704.5g).
source: CR 117.7, 704.5g
tags: [stack, resolving]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Sap Surge: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 until end of turn.}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: grow, card: Sap Surge}
actions:
  - cast: {player: Ann, object: bolt, targets: [bear]}
  - pass: Ann
  - cast: {player: Bob, object: grow, targets: [bear]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects: {bear: {zone: battlefield, damage: 3, power: 5, toughness: 5}}
  passes: []
