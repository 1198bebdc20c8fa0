title: A creature becomes the chosen type
note: It keeps its other card types.
source: CR 205.1a
tags: [values]
cards:
  Borrowed Shape: {type: Sorcery, cost: '{1}', text: Target creature becomes the creature type of your choice until end of
      turn.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    hand:
      - {id: it, card: Borrowed Shape}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
choices:
  - {ask: type, pick: Goblin}
expect:
  objects:
    elk: {type: Creature — Goblin}
  unread: []
  question: null
