title: An Aura with no legal host stays out of the battlefield
note: There is no creature to enchant, so it remains in the graveyard (303.4g).
source: CR 303.4g
tags: [host-actions]
cards:
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    graveyard:
      - {id: might, card: Oaken Vigor}
  - name: Bob
actions:
  - move: {object: might, to: battlefield}
expect:
  status: settled
  objects: {might: {zone: graveyard}}
  passes: []
