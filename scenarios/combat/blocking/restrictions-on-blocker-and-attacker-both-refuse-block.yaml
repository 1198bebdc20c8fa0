title: Restrictions on blocker and attacker both refuse a block
note: One creature can't block and one can't be blocked (509.1b).
source: CR 509.1b
tags: [combat, blocking]
cards:
  Keyhole Wisp:
    type: Creature — Spirit
    cost: "{1}{U}"
    power: 1
    toughness: 1
    text: This creature can't be blocked.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Skittish Looter: {type: Creature — Goblin, cost: "{R}", power: 2, toughness: 2, text: This creature can't block.}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: sneak, card: Keyhole Wisp}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: coward, card: Skittish Looter}
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {sneak: Bob, bear: Bob}
  - block: {coward: bear}
  - block: {wall: sneak}
  - block: {wall: bear}
expect:
  status: settled
  refused: [2, 3]
  objects: {wall: {blocking: [bear]}}
