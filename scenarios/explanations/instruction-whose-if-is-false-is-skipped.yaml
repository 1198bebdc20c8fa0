title: An instruction whose if is false is skipped
note: The rest of the spell happens (608.2c).
source: CR 608.2c
tags: [explanations]
cards:
  Small Mercy: {type: Instant, cost: "{W}", text: "You gain 1 life. If you control an artifact, you gain 3 life."}
players:
  - name: Ann
    hand: [Small Mercy]
  - name: Bob
actions:
  - cast: {player: Ann, object: small-mercy}
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 21}}
