title: A position that starts in the declare blockers step plays on
note: The stated attackers and blockers deal their damage (510.1), and the one already blocked deals none (509.1h).
source: CR 510.1, 509.1h
tags: [combat, damage]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Quarry Lout: {type: Creature — Giant, cost: "{3}{R}", power: 4, toughness: 4}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox, attacking: Bob, tapped: true}
      - {id: bear, card: Bramble Bruin, attacking: Bob, tapped: true}
      - {id: giant, card: Quarry Lout, attacking: Bob, tapped: true, blocked: true}
  - name: Bob
    battlefield:
      - {id: cub, card: Hedge Cub, blocking: [ox]}
turn: {step: declare-blockers}
actions:
  - pass: Ann
  - pass: Bob
expect:
  status: settled
  refused: []
  step: combat-damage
  players: {Bob: {life: 18}}
  objects: {cub: {zone: graveyard}, ox: {damage: 1}}
