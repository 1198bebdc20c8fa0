title: A tapped creature or a third player's cannot block
note: A blocker must be untapped and belong to the attacked player (509.1a, 802.4a).
source: CR 509.1a, 802.4a
tags: [combat, blocking]
cards:
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Dull Idol: {type: Artifact, cost: "{1}"}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    battlefield:
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin, tapped: true}
      - {id: idol, card: Dull Idol}
  - name: Cat
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - attack: {ox: Bob}
  - block: {bear: ox}
  - block: {wall: ox}
  - block: {idol: ox}
  - advance: combat-damage
expect:
  status: settled
  refused: [2, 3, 4]
  players: {Bob: {life: 17}}
