title: Switching a wall's power and toughness kills it
note: The 0/4 becomes 4/0 (613.4d), and 704.5f applies.
source: CR 613.4d, 704.5f
tags: [layers, power-and-toughness]
cards:
  Topsy Turn: {type: Instant, cost: "{U}", text: Switch target creature's power and toughness until end of turn.}
  Peat Rampart: {type: Creature — Wall, cost: "{1}{W}", power: 0, toughness: 4, text: Defender}
players:
  - name: Ann
    hand:
      - {id: flip, card: Topsy Turn}
  - name: Bob
    battlefield:
      - {id: wall, card: Peat Rampart}
actions:
  - cast: {player: Ann, object: flip, targets: [wall]}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {wall: {zone: graveyard}}
  passes: [["704.5f"]]
