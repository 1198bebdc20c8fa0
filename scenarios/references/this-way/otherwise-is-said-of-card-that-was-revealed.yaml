title: Otherwise is said of the card that was revealed
note: The card is no creature card, and goes to the hand.
source: CR 608.2c
tags: [this-way]
cards:
  Call Kin: {type: Sorcery, cost: '{1}', text: 'Search your library for a card and reveal it. If you reveal a creature card
      this way, put it onto the battlefield. Otherwise, put that card into your hand. Then shuffle.'}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
    hand:
      - {id: it, card: Call Kin}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - ask: choose
    pick: [forest]
expect:
  objects:
    forest: {zone: hand}
  unread: []
  question: null
