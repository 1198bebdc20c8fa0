title: Damage is compared with current toughness
note: >-
  Three damage does not destroy a printed 2/2 that is now 4/4, and does destroy a printed 4/4 that is now 3/3
  (704.5g).
source: CR 704.5g
tags: [shortcut]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 3}
      - {id: might, card: Oaken Vigor, attachedTo: bear}
      - {id: giant, card: Quarry Lout, damage: 3, counters: {"-1/-1": 1}}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield}, giant: {zone: graveyard}}
  passes: [["704.5g"]]
