title: Damage triggers an ability that watches loss of life
note: Damage to a player causes loss of life (120.3a), unless it has infect (120.3b).
source: CR 120.3a, 120.3b
tags: [triggers]
cards:
  Shared Thirst:
    type: Enchantment
    cost: "{3}{B}"
    text: Whenever an opponent loses life, you gain that much life.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Canker Mite: {type: Creature — Insect, cost: "{1}{B}", power: 2, toughness: 2, text: Infect}
players:
  - name: Ann
    battlefield:
      - {id: thirst, card: Shared Thirst}
      - {id: ox, card: Furrow Ox}
      - {id: mite, card: Canker Mite}
  - name: Bob
actions:
  - damage: {source: ox, to: Bob, amount: 3}
  - damage: {source: mite, to: Bob, amount: 2}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 23}}
