title: A ban that excepts mana abilities allows them
note: Only the ability that is not a mana ability (605.1a) is forbidden (602.5).
source: CR 605.1a, 602.5
tags: [stack, costs]
cards:
  Glade Gatherer: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "{T}: Add {G}."}
  Spark Tender:
    type: Creature — Wizard
    cost: "{2}{R}"
    power: 1
    toughness: 1
    text: "{T}: This creature deals 1 damage to any target."
  Felt Damper:
    type: Enchantment
    cost: "{2}{W}"
    text: Activated abilities of creatures can't be activated unless they're mana abilities.
players:
  - name: Ann
    battlefield:
      - {id: elf, card: Glade Gatherer}
      - {id: pinger, card: Spark Tender}
  - name: Bob
    battlefield:
      - {id: damper, card: Felt Damper}
actions:
  - activate: {player: Ann, object: elf}
  - activate: {player: Ann, object: pinger, targets: [Bob]}
expect:
  status: settled
  refused: [2]
  objects: {elf: {tapped: true}, pinger: {tapped: false}}
