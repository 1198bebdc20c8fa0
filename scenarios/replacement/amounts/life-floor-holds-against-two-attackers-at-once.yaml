title: A life floor holds against two attackers at once
note: The damage is one event (510.2), and its result stops at 1 (120.4c).
source: CR 510.2, 120.4c
tags: [replacement, amounts]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Stubborn Faith:
    type: Enchantment
    cost: "{3}{W}"
    text: Damage that would reduce your life total to less than 1 reduces it to 1 instead.
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: giant, card: Quarry Lout}
  - name: Bob
    life: 5
    battlefield:
      - {id: faith, card: Stubborn Faith}
actions:
  - attack: {ox: Bob, giant: Bob}
  - advance: combat-damage
expect:
  status: settled
  result: ongoing
  refused: []
  players: {Bob: {life: 1}}
