title: A creature that does not untap stays tapped
note: An effect can keep a permanent from untapping (502.3).
source: CR 502.3
tags: [turn]
cards:
  Heavy Lids:
    type: Enchantment — Aura
    cost: "{1}{U}"
    text: |-
      Enchant creature
      Enchanted creature doesn't untap during its controller's untap step.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: sleep, card: Heavy Lids, attachedTo: ox}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox, tapped: true}
      - {id: bear, card: Bramble Bruin, tapped: true}
actions:
  - advance: upkeep
expect:
  status: settled
  objects: {ox: {tapped: true}, bear: {tapped: false}}
