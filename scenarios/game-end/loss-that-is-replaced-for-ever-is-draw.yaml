title: A loss that is replaced for ever is a draw
note: The replacement never removes the poison, so 704.5c applies again and again with no way to stop (104.4b).
source: CR 704.5c, 104.4b
tags: [game-end]
cards:
  Wheel of Mornings:
    type: Artifact
    cost: "{6}"
    text: If you would lose the game, instead your life total becomes 20.
players:
  - name: Ann
    counters: {poison: 10}
    battlefield:
      - {id: wheel, card: Wheel of Mornings}
  - name: Bob
expect:
  result: draw
