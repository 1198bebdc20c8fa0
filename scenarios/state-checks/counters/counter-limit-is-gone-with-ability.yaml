title: A counter limit is gone with the ability
note: Rule 704.5r needs the ability, which the enchantment removes (613.1f).
source: CR 704.5r, 613.1f
tags: [state-checks, counters, near-miss]
cards:
  Potted Treant:
    type: Creature — Treefolk
    cost: "{G}"
    power: 1
    toughness: 1
    text: This creature can't have more than two +1/+1 counters on it.
  Levelling Hush:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: All creatures lose all abilities and have base power and toughness 1/1.
players:
  - name: Ann
    battlefield:
      - {id: bonsai, card: Potted Treant, counters: {"+1/+1": 5}}
      - {id: meek, card: Levelling Hush}
  - name: Bob
expect:
  status: settled
  objects: {bonsai: {counters: {"+1/+1": 5}, power: 6, toughness: 6}}
  passes: []
