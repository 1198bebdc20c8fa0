title: An Aura falls off a creature that outgrows its restriction
note: Power 3 no longer fits the enchant ability (303.4c, 704.5m).
source: CR 303.4c, 704.5m
tags: [state-checks, attachments]
cards:
  Mouse Snare:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature with power 2 or less
      Enchanted creature can't attack.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: snare, card: Mouse Snare, attachedTo: bear}
      - {id: second, card: Mouse Snare, attachedTo: cub}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub}
actions:
  - counters: {to: bear, kind: "+1/+1", change: 1}
  - counters: {to: cub, kind: "+1/+1", change: 1}
expect:
  status: settled
  objects: {snare: {zone: graveyard}, second: {zone: battlefield}}
  passes: [["704.5m"]]
