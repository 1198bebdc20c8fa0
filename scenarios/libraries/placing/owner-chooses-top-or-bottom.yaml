title: The owner chooses the top or the bottom
note: Bob chooses the bottom, so he draws another card.
source: CR 401.4
tags: [placing]
cards:
  Wash Out to Sea: {type: Sorcery, cost: '{1}', text: Target creature's owner puts it on their choice of the top or bottom
      of their library. Each opponent draws a card.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Wash Out to Sea}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
    library:
      - {id: newt, card: Pond Newt}
actions:
  - cast:
      player: Ann
      object: it
      targets: [elk]
  - {resolve: all}
choices:
  - {ask: arrange, about: Bob, pick: bottom}
expect:
  objects:
    newt: {zone: hand}
    elk: {zone: library}
  unread: []
  question: null
