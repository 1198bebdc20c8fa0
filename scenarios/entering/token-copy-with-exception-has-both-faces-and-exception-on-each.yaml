title: A token copy with an exception has both faces and the exception on each
note: >-
  The token is double-faced, and the exception modifies both faces (707.8a). It transforms in Ann's end step into a 6/6
  artifact, so the Feast gives her 6 life.
source: CR 707.8a, 707.9b
tags: [entering]
cards:
  Dusk Grub:
    type: Creature — Insect
    cost: '{1}{G}'
    power: 1
    toughness: 2
    text: At the beginning of your end step, transform this creature.
    back:
      name: Night Moth
      type: Creature — Insect
      colors: [G]
      power: 6
      toughness: 6
  Cast in Tin:
    type: Sorcery
    cost: '{3}{U}'
    text: Create a token that's a copy of target creature, except it's an artifact in addition to its other types.
  Scrap Feast:
    type: Instant
    cost: '{G}'
    text: You gain life equal to the greatest power among artifact creatures you control.
players:
  - name: Ann
    hand:
      - {id: tin, card: Cast in Tin}
      - {id: feast, card: Scrap Feast}
  - name: Bob
    battlefield:
      - {id: grub, card: Dusk Grub}
actions:
  - cast: {player: Ann, object: tin, targets: [grub]}
  - resolve: all
  - advance: end
  - resolve: all
  - cast: {player: Ann, object: feast}
  - resolve: all
expect:
  refused: []
  players: {Ann: {life: 26}}
  objects: {grub: {power: 1}}
