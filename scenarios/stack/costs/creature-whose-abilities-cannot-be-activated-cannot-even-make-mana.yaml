title: A creature whose abilities cannot be activated cannot even make mana
note: The prohibition (602.5) covers mana abilities too.
source: CR 602.5
tags: [stack, costs]
cards:
  Glade Gatherer: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "{T}: Add {G}."}
  House Confinement:
    type: Enchantment — Aura
    cost: "{2}{W}"
    text: |-
      Enchant creature
      Enchanted creature's activated abilities can't be activated.
players:
  - name: Ann
    battlefield:
      - {id: elf, card: Glade Gatherer}
  - name: Bob
    battlefield:
      - {id: arrest, card: House Confinement, attachedTo: elf}
actions:
  - activate: {player: Ann, object: elf}
expect:
  status: settled
  refused: [1]
  objects: {elf: {tapped: false}}
