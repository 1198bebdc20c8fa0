title: Owners choose top or bottom card by card
note: The Elk goes under the Forest, and the Newt on top of it, to be drawn.
source: CR 608.2f
tags: [for-each]
cards:
  Rising Gale: {type: Sorcery, cost: '{1}', text: 'For each creature, its owner puts it on their choice of the top or bottom
      of their library. Target player draws a card.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Rising Gale}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
    library:
      - {id: forest, card: Forest}
actions:
  - cast:
      player: Ann
      object: it
      targets: [Bob]
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
expect:
  objects:
    newt: {zone: hand}
    elk: {zone: library}
    forest: {zone: library}
  unread: []
  question: null
