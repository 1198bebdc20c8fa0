title: Infect damage to a creature is counters and no marked damage
note: It puts -1/-1 counters on the creature (120.3d).
source: CR 120.3d
tags: [damage]
cards:
  Canker Mite: {type: Creature — Insect, cost: "{1}{B}", power: 2, toughness: 2, text: Infect}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: mite, card: Canker Mite}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
actions:
  - damage: {source: mite, to: ox, amount: 2}
expect:
  status: settled
  objects: {ox: {counters: {"-1/-1": 2}, damage: 0, power: 1, toughness: 1}}
  passes: []
