title: Combat damage adds up with damage after combat
note: The 3 from combat is still marked (514.2), so 3 more is lethal (704.5g).
source: CR 514.2, 704.5g
tags: [shortcut]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Shoal Crab: {type: Creature — Crab, cost: "{1}{U}", power: 1, toughness: 5}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
    hand:
      - {id: bolt, card: Cinder Dart}
  - name: Bob
    battlefield:
      - {id: crab, card: Shoal Crab}
actions:
  - attack: {ox: Bob}
  - block: {crab: ox}
  - advance: main2
  - cast: {player: Ann, object: bolt, targets: [crab]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {crab: {zone: graveyard}}
  passes: [["704.5g"]]
