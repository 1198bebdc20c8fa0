title: Acting clears the earlier passes
note: Ann and Bob must pass again after Cat's spell (117.4), so nothing has resolved yet.
source: CR 117.4
tags: [priority]
cards:
  Cool Salve: {type: Instant, cost: "{W}", text: You gain 3 life.}
players:
  - name: Ann
  - name: Bob
  - name: Cat
    hand:
      - {id: salve, card: Cool Salve}
actions:
  - pass: Ann
  - pass: Bob
  - cast: {player: Cat, object: salve}
  - pass: Cat
  - pass: Ann
expect:
  status: settled
  refused: []
  priority: Bob
  players: {Cat: {life: 20}}
  stack: [salve]
