title: A land whose type is set loses its printed abilities
note: Becoming a Mountain removes the land's rules text (305.7), so its bonus ends.
source: CR 305.7
tags: [layers, types-and-colors]
cards:
  Mustering Grove: {type: Land, text: Creatures you control get +1/+1.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Rust Moon: {type: Enchantment, cost: "{2}{R}", text: Nonbasic lands are Mountains.}
players:
  - name: Ann
    battlefield:
      - {id: grove, card: Mustering Grove}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: moon, card: Rust Moon}
expect:
  status: settled
  objects: {bear: {power: 2, toughness: 2}}
