title: Undying does nothing if the card has left the graveyard
note: The card in exile is a new object (400.7), which undying (702.93a) cannot find.
source: CR 400.7, 702.93a
tags: [triggers]
cards:
  Cairn Hound: {type: Creature — Dog, cost: "{G}", power: 1, toughness: 1, text: Undying}
players:
  - name: Ann
    battlefield:
      - {id: wolf, card: Cairn Hound, damage: 1}
  - name: Bob
actions:
  - move: {object: wolf, to: exile}
  - resolve: all
expect:
  status: settled
  objects: {wolf: {zone: exile}}
