title: Exploring an unknown card is reported
note: The outcome hangs on whether it is a land.
source: CR 701.44a
tags: [looking]
cards:
  Dale Scout: {type: Creature — Scout, cost: '{1}', text: 'When this creature enters, it explores.', power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: it, card: Dale Scout}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  unread: [it]
  question: null
