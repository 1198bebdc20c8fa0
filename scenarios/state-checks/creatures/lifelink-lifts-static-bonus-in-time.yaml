title: Lifelink lifts a static bonus in time
note: The life is gained with the damage (120.3f), so the creature is already larger when 704.5g is checked.
source: CR 120.3f, 704.5g
tags: [state-checks, creatures]
cards:
  Aspiring Novice:
    type: Creature — Monk
    cost: "{W}"
    power: 1
    toughness: 1
    text: |-
      Lifelink
      As long as you have 21 or more life, this creature gets +3/+3.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: ascend, card: Aspiring Novice}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
actions:
  - attack: {ascend: Bob}
  - block: {bear: ascend}
  - advance: combat-damage
expect:
  status: settled
  refused: []
  objects: {ascend: {zone: battlefield, damage: 2, power: 4, toughness: 4}, bear: {damage: 1}}
  passes: []
