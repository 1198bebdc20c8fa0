title: The same Aura stays if it was cast in a main phase
note: A sorcery could have been cast then (307.5).
source: CR 307.5
tags: [casting, permissions, near-miss]
turn: {step: main1}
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
  - advance: {turn: 2, step: upkeep}
expect:
  status: settled
  refused: []
  objects:
    fleet: {zone: battlefield}
  unread: []
