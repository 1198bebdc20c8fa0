title: Exiling a creature uses its last power
note: The life is worked out from last known information (608.2h), bonus included.
source: CR 608.2h
tags: [stack, resolving]
cards:
  Honest Retirement:
    type: Instant
    cost: "{W}"
    text: Exile target creature. Its controller gains life equal to its power.
  Harvest Chorus: {type: Enchantment, cost: "{1}{W}{W}", text: Creatures you control get +1/+1.}
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    hand:
      - {id: plow, card: Honest Retirement}
  - name: Bob
    battlefield:
      - {id: anthem, card: Harvest Chorus}
      - {id: stone, card: Granite Stoic}
actions:
  - cast: {player: Ann, object: plow, targets: [stone]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {life: 23}}
  objects: {stone: {zone: exile}}
