title: A player who cannot get poison counters takes nothing from infect
note: The counters are forbidden (101.2), and infect damage costs no life (120.3b).
source: CR 101.2, 120.3b
tags: [damage]
cards:
  Canker Mite: {type: Creature — Insect, cost: "{1}{B}", power: 2, toughness: 2, text: Infect}
  Hedge Apothecary:
    type: Creature — Human
    cost: "{1}{G}"
    power: 2
    toughness: 2
    text: |-
      You can't get poison counters.
      Creatures you control can't have -1/-1 counters put on them.
players:
  - name: Ann
    battlefield:
      - {id: mite, card: Canker Mite}
  - name: Bob
    battlefield:
      - {id: nurse, card: Hedge Apothecary}
actions:
  - damage: {source: mite, to: Bob, amount: 2}
  - damage: {source: mite, to: nurse, amount: 2}
expect:
  status: settled
  players: {Bob: {life: 20, counters: {}}}
  objects: {nurse: {zone: battlefield, counters: {}, damage: 0}}
  passes: []
