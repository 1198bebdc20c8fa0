title: A life total that cannot change ignores damage and gains
note: Neither the loss (119.8) nor the gain (119.7) happens, but the damage is dealt and lifelink works (120.3f).
source: CR 119.8, 119.7, 120.3f
tags: [damage]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
  Amber Stillness: {type: Artifact, cost: "{7}", text: Your life total can't change.}
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
    battlefield:
      - {id: statue, card: Amber Stillness}
actions:
  - damage: {source: leech, to: Bob, amount: 3}
  - life: {player: Bob, change: 5}
expect:
  status: settled
  players: {Bob: {life: 20}, Ann: {life: 23}}
