title: Only a land card in hand can be played as a land
note: The special action takes a land card from the hand (305.1).
source: CR 305.1
tags: [priority]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
    graveyard:
      - {id: forest, card: Forest}
  - name: Bob
actions:
  - playLand: {player: Ann, object: bear}
  - playLand: {player: Ann, object: forest}
expect:
  status: settled
  refused: [1, 2]
  players: {Ann: {battlefield: 0}}
