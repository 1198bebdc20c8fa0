title: A permanent waits to enter until its color is chosen
note: The choice is made before it enters.
source: CR 614.12a
tags: [values]
cards:
  Tinted Ward: {type: Creature — Wall, cost: '{1}', text: 'As this creature enters, choose a color.

      This creature has protection from the chosen color.', power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: it, card: Tinted Ward}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  question: {ask: color, about: it}
  unread: []
