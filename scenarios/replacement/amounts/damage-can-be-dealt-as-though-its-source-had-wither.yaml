title: Damage can be dealt as though its source had wither
note: The effect changes the result to counters (120.3d), and 704.5f applies to the indestructible creature.
source: CR 120.3d, 704.5f
tags: [replacement, amounts]
cards:
  Season of Rot: {type: Enchantment, cost: "{2}{B}", text: All damage is dealt as though its source had wither.}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: blight, card: Season of Rot}
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: stone, card: Granite Stoic}
actions:
  - damage: {source: ox, to: stone, amount: 2}
expect:
  status: settled
  objects: {stone: {zone: graveyard}}
  passes: [["704.5f"]]
