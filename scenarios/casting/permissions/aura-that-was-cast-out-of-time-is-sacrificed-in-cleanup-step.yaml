title: An Aura that was cast out of time is sacrificed in the cleanup step
note: Its text allows the cast at that price (601.3d).
source: CR 601.3d
tags: [casting, permissions]
turn: {step: upkeep}
cards:
  Hasty Ward: {type: Enchantment — Aura, cost: "{W}", text: "You may cast this spell as though it had flash. If you cast it any time a sorcery couldn't have been cast, the controller of the permanent it becomes sacrifices it at the beginning of the next cleanup step.\nEnchant creature\nEnchanted creature gets +0/+2."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: fleet, card: Hasty Ward}
    battlefield:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: fleet, targets: [bear]}
  - resolve: all
  - advance: cleanup
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    fleet: {zone: graveyard}
  unread: []
