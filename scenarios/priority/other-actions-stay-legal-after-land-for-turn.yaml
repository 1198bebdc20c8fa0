title: Other actions stay legal after the land for the turn
note: The limit of 305.2 is on lands alone.
source: CR 305.2
tags: [priority]
cards:
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: pump, card: Restless Shade}
    hand:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
turn: {landsPlayed: 1}
actions:
  - cast: {player: Ann, object: bear}
  - activate: {player: Ann, object: pump}
expect:
  status: settled
  refused: []
  stack: [pump, bear]
