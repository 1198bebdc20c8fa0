title: An object that has ceased to exist cannot be used
note: The token is gone (704.5d), so there is nothing to cast (601.3), activate (602.2), play or turn up.
source: CR 704.5d, 601.3, 602.2
tags: [priority]
cards:
  Restless Shade:
    type: Creature — Shade
    cost: "{1}{B}"
    power: 1
    toughness: 1
    text: "{B}: This creature gets +1/+1 until end of turn."
  Vow of Quiet: {type: Enchantment, cost: "{2}{W}", text: Your opponents can't cast spells.}
players:
  - name: Ann
    battlefield:
      - {id: pump, card: Restless Shade, token: true}
  - name: Bob
    battlefield:
      - {id: silence, card: Vow of Quiet}
actions:
  - destroy: pump
  - cast: {player: Ann, object: pump}
  - activate: {player: Ann, object: pump}
  - playLand: {player: Ann, object: pump}
  - turnFaceUp: {player: Ann, object: pump}
expect:
  status: settled
  refused: [2, 3, 4, 5]
