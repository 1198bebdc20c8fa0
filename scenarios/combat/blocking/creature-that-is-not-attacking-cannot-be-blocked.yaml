title: A creature that is not attacking cannot be blocked
note: A blocker is assigned to an attacking creature (509.1a).
source: CR 509.1a
tags: [combat, blocking]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {ox: Bob}
  - block: {wall: bear}
expect:
  status: settled
  refused: [2]
