title: An Aura spell whose target is gone does not settle on another creature
note: Only a bestowed spell goes on resolving (608.3b); this one goes to the graveyard.
source: CR 608.3b
tags: [stack, targets]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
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
      - {id: ox, card: Furrow Ox}
    hand:
      - {id: might, card: Oaken Vigor}
  - name: Bob
actions:
  - cast: {player: Ann, object: might, targets: [bear]}
  - move: {object: bear, to: hand}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {might: {zone: graveyard}, ox: {power: 3, toughness: 3}}
  passes: []
