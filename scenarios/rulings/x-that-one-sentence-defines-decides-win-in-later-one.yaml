title: An X that one sentence defines decides a win in a later one
note: >-
  X is 3 for the whole ability (107.3i), and the library has 3 cards.
source: CR 104.2b, 107.3i
tags: [rulings]
cards:
  Last Reader:
    type: Creature — Beast
    cost: '{G}{G}{G}'
    power: 1
    toughness: 1
    text: When this creature enters, look at the top X cards of your library, where X is your devotion to green. Put up
      to one of them on top of your library and the rest on the bottom of your library in a random order. If X is greater
      than or equal to the number of cards in your library, you win the game.
players:
  - name: Ann
    library: 3
    hand:
      - {id: reader, card: Last Reader}
  - name: Bob
actions:
  - cast: {player: Ann, object: reader}
  - resolve: all
expect:
  winners: [Ann]
