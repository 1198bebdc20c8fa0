title: A mode that may be repeated is followed each time
note: It may have the same target each time (700.2d).
source: CR 700.2d
tags: [casting, modes]
cards:
  Hearth Confluence: {type: Sorcery, cost: "{2}{R}", text: "Choose three. You may choose the same mode more than once.\n• Hearth Confluence deals 1 damage to target creature.\n• You gain 2 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: conf, card: Hearth Confluence}
  - name: Bob
    battlefield:
      - {id: bear, card: Moss Bear}
actions:
  - cast: {player: Ann, object: conf, modes: [1, 1, 2], targets: [bear, bear]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
  players:
    Ann: {life: 22}
  unread: []
