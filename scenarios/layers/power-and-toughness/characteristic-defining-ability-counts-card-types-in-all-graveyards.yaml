title: A characteristic-defining ability counts card types in all graveyards
note: The spell that deals 3 damage adds a third type before 704.5g is checked (604.3, 704.4), so the 3/4 survives.
source: CR 704.5g, 604.3, 704.4
tags: [layers, power-and-toughness]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Compost Titan:
    type: Creature — Ooze
    cost: "{1}{G}"
    power: "*"
    toughness: "1+*"
    text: >-
      Compost Titan's power is equal to the number of card types among cards in all graveyards and its toughness is
      equal to that number plus 1.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
    graveyard:
      - {id: forest, card: Forest}
  - name: Bob
    battlefield:
      - {id: goyf, card: Compost Titan}
    graveyard:
      - {id: bear, card: Bramble Bruin}
actions:
  - cast: {player: Ann, object: bolt, targets: [goyf]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {goyf: {zone: battlefield, power: 3, toughness: 4, damage: 3}}
  passes: []
