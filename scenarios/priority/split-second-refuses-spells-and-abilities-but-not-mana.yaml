title: Split second refuses spells and abilities but not mana
note: Rule 702.61a binds every player, its caster included; 702.61b allows the mana ability.
source: CR 702.61a, 702.61b
tags: [priority]
cards:
  Snap Judgment Bolt:
    type: Instant
    cost: "{1}{R}"
    text: |-
      Split second
      Snap Judgment Bolt deals 2 damage to any target.
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
  Glade Gatherer: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "{T}: Add {G}."}
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: split, card: Snap Judgment Bolt}
      - {id: salve, card: Cool Salve}
  - name: Bob
    battlefield:
      - {id: pump, card: Restless Shade}
      - {id: elf, card: Glade Gatherer}
    hand:
      - {id: deny, card: Flat Refusal}
actions:
  - cast: {player: Ann, object: split, targets: [pump]}
  - cast: {player: Ann, object: salve}
  - pass: Ann
  - cast: {player: Bob, object: deny, targets: [split]}
  - activate: {player: Bob, object: pump}
  - activate: {player: Bob, object: elf}
expect:
  status: settled
  refused: [2, 4, 5]
  objects: {elf: {tapped: true}}
  stack: [split]
