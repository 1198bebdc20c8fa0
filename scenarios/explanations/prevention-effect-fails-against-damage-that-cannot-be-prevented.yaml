title: A prevention effect fails against damage that cannot be prevented
note: It applies, and prevents nothing (615.12).
source: CR 615.12
tags: [explanations]
cards:
  Mist Wall: {type: Creature — Wall, power: 0, toughness: 4, text: Prevent all damage that would be dealt to this creature.}
  Raw Nerve: {type: Enchantment, text: Damage can't be prevented.}
players:
  - name: Ann
    battlefield: [Raw Nerve, Mist Wall]
  - name: Bob
actions:
  - damage: {to: mist-wall, amount: 2}
expect:
  status: settled
  objects: {mist-wall: {damage: 2}}
