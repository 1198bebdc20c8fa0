title: A shield counter can be chosen over regeneration
note: Both could replace the effect, and the controller picks (616.1, 122.1c).
source: CR 616.1, 122.1c
tags: [replacement, destruction]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, counters: {shield: 1}, regenerationShields: 1}
  - name: Bob
actions:
  - destroy: bear
choices:
  - {ask: replacement, about: bear, pick: shield}
expect:
  status: settled
  objects: {bear: {zone: battlefield, counters: {}, regenerationShields: 1, tapped: false}}
