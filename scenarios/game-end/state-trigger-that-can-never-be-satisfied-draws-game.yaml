title: A state trigger that can never be satisfied draws the game
note: >-
  It triggers again each time it resolves (603.8), and destruction does nothing (702.12b), so the loop is mandatory
  (104.4b).
source: CR 603.8, 702.12b, 104.4b
tags: [game-end]
cards:
  Stranded Leviathan:
    type: Creature — Serpent
    cost: "{4}{U}"
    power: 5
    toughness: 5
    text: |-
      Indestructible
      When you control no Islands, destroy this creature.
players:
  - name: Ann
    battlefield:
      - {id: serpent, card: Stranded Leviathan}
      - {id: island, card: Island}
  - name: Bob
actions:
  - destroy: island
  - resolve: all
expect:
  result: draw
