title: An attacking creature can be targeted as such at end of combat
note: It is still attacking during the step (511.3).
source: CR 511.3
tags: [end-of-combat]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Parting Arrow: {type: Instant, cost: "{1}{W}", text: Destroy target attacking creature.}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    hand:
      - {id: ambush, card: Parting Arrow}
actions:
  - attack: {ox: Bob}
  - advance: end-of-combat
  - pass: Ann
  - cast: {player: Bob, object: ambush, targets: [ox]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {life: 17}}
  objects: {ox: {zone: graveyard}}
