title: Lethal damage measured by power spares a frail creature
note: Three damage is less than power 4, and a creature with power 0 needs some damage marked on it for 704.5g.
source: CR 704.5g
tags: [state-checks, creatures, near-miss]
cards:
  Creed of the Fang:
    type: Enchantment
    cost: "{2}{R}"
    text: Lethal damage dealt to creatures you control is determined by their power rather than their toughness.
  Reed Raider: {type: Creature — Goblin, cost: "{2}{R}", power: 4, toughness: 1}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: creed, card: Creed of the Fang}
      - {id: raider, card: Reed Raider, damage: 3}
      - {id: wall, card: Peat Rampart}
  - name: Bob
expect:
  status: settled
  objects: {raider: {zone: battlefield}, wall: {zone: battlefield}}
  passes: []
