title: A revealed card from hand or library is tested this way
note: Ann reveals the top card, which is a creature card.
source: CR 608.2c
tags: [this-way]
cards:
  Call Kin: {type: Sorcery, cost: '{1}', text: 'Reveal a card from your hand or the top card of your library. If you reveal
      a creature card this way, put it onto the battlefield.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
  Pond Newt: {type: Creature — Salamander, cost: '{U}', power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: it, card: Call Kin}
      - {id: forest, card: Forest}
    library:
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [elk]
expect:
  objects:
    forest: {zone: hand}
    elk: {zone: battlefield}
  unread: []
  question: null
