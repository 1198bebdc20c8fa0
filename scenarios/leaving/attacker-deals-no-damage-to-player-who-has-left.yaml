title: An attacker deals no damage to a player who has left
note: The damage is not assigned (800.4e), so lifelink gains nothing.
source: CR 800.4e
tags: [leaving]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
  - name: Cat
actions:
  - attack: {leech: Bob}
  - concede: Bob
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}, Cat: {life: 20}}
