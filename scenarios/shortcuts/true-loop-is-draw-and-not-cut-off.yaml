title: A true loop is a draw and not a cut-off
note: The replacement leaves Ann at 0 life, so 704.5a repeats for ever (104.4b).
source: CR 704.5a, 104.4b
tags: [shortcut]
cards:
  Stopped Sundial:
    type: Artifact
    cost: "{5}"
    text: If you would lose the game, instead your life total becomes 0.
players:
  - name: Ann
    life: 0
    battlefield:
      - {id: stall, card: Stopped Sundial}
  - name: Bob
expect:
  result: draw
