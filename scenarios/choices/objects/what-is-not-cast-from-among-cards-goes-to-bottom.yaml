title: What is not cast from among the cards goes to the bottom
note: The Elk is cast and the Forest goes under the Island, which is drawn.
source: CR 608.2c
tags: [objects]
cards:
  Stray Wonder: {type: Sorcery, cost: '{1}', text: Look at the top two cards of your library. You may cast a spell from among
      them without paying its mana cost. Put the rest on the bottom of your library in a random order. Draw a card.}
  Dale Elk: {type: Creature — Elk, cost: '{2}{G}', power: 3, toughness: 3}
players:
  - name: Ann
    library:
      - {id: elk, card: Dale Elk}
      - {id: forest, card: Forest}
      - {id: island, card: Island}
    hand:
      - {id: it, card: Stray Wonder}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
expect:
  objects:
    island: {zone: hand}
    forest: {zone: library}
    elk: {zone: battlefield}
  unread: []
  question: null
