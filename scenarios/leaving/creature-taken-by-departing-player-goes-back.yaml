title: A creature taken by a departing player goes back
note: The effect that gave Bob control ends (800.4a), so nothing is exiled.
source: CR 800.4a
tags: [leaving]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
  - name: Cat
actions:
  - control: {object: bear, player: Bob}
  - concede: Bob
expect:
  status: settled
  result: ongoing
  objects: {bear: {zone: battlefield, controller: Ann}}
  passes: []
