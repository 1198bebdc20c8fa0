title: The player who casts a spell keeps priority
note: Bob receives priority again after casting (117.3c), though he is not the active player.
source: CR 117.3c
tags: [priority]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
  - name: Bob
    hand:
      - {id: salve, card: Cool Salve}
actions:
  - pass: Ann
  - cast: {player: Bob, object: salve}
expect:
  status: settled
  refused: []
  priority: Bob
  stack: [salve]
