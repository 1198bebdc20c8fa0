title: An effect allows one more land
note: Two are allowed and the third is not (305.2a).
source: CR 305.2a
tags: [priority]
cards:
  Wider Pastures: {type: Enchantment, cost: "{G}", text: You may play an additional land on each of your turns.}
players:
  - name: Ann
    battlefield:
      - {id: explore, card: Wider Pastures}
    hand:
      - {id: forest, card: Forest}
      - {id: island, card: Island}
      - {id: swamp, card: Swamp}
  - name: Bob
actions:
  - playLand: {player: Ann, object: forest}
  - playLand: {player: Ann, object: island}
  - playLand: {player: Ann, object: swamp}
expect:
  status: settled
  refused: [3]
  objects: {island: {zone: battlefield}, swamp: {zone: hand}}
