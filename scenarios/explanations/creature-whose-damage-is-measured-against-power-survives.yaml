title: A creature whose damage is measured against power survives
note: Its ability changes what 704.5g compares.
source: CR 704.5g
tags: [explanations]
cards:
  Cinder Titan: {type: Creature — Giant, power: 7, toughness: 3, text: Lethal damage dealt to creatures you control is determined by their power rather than their toughness.}
players:
  - name: Ann
    battlefield: [{card: Cinder Titan, damage: 3}]
  - name: Bob
expect:
  status: settled
  objects: {cinder-titan: {zone: battlefield}}
