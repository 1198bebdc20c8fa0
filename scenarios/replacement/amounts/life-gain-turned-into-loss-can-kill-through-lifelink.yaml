title: Life gain turned into loss can kill through lifelink
note: The gain from 120.3f is replaced (614.1a), and 704.5a applies.
source: CR 120.3f, 614.1a, 704.5a
tags: [replacement, amounts]
cards:
  Abbey Leech: {type: Creature — Leech, cost: "{2}{B}", power: 3, toughness: 3, text: Lifelink}
  Sour Blessing:
    type: Enchantment
    cost: "{2}{B}"
    text: If an opponent would gain life, that player loses that much life instead.
players:
  - name: Ann
    life: 3
    battlefield:
      - {id: leech, card: Abbey Leech}
  - name: Bob
    battlefield:
      - {id: taint, card: Sour Blessing}
actions:
  - damage: {source: leech, to: Bob, amount: 3}
expect:
  result: win
  winners: [Bob]
  players: {Ann: {life: 0}, Bob: {life: 17}}
