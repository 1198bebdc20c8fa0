title: An Aura spell whose target is gone never enters
note: It goes from the stack to the graveyard (608.3b), without 704.5m.
source: CR 608.3b, 704.5m
tags: [stack, targets]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Oaken Vigor:
    type: Enchantment — Aura
    cost: "{G}"
    text: |-
      Enchant creature
      Enchanted creature gets +2/+2.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
    hand:
      - {id: might, card: Oaken Vigor}
  - name: Bob
actions:
  - cast: {player: Ann, object: might, targets: [bear]}
  - destroy: bear
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {might: {zone: graveyard}}
  passes: []
