title: Damage stops at 1 life but lifelink counts all of it
note: The result is replaced, not the damage (120.4c), so 704.5a does not apply and the source gains 3 (120.3f).
source: CR 120.4c, 704.5a, 120.3f
tags: [replacement, amounts]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
  Stubborn Faith:
    type: Enchantment
    cost: "{3}{W}"
    text: Damage that would reduce your life total to less than 1 reduces it to 1 instead.
players:
  - name: Ann
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
    life: 2
    battlefield:
      - {id: faith, card: Stubborn Faith}
actions:
  - damage: {source: leech, to: Bob, amount: 3}
expect:
  status: settled
  result: ongoing
  players: {Bob: {life: 1}, Ann: {life: 23}}
  passes: []
