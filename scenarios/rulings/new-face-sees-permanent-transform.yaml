title: The new face sees the permanent transform
note: >-
  The ability is on the face that is up just after the event, so it triggers (701.27e).
source: CR 701.27e
tags: [rulings]
cards:
  Sleeping Cocoon:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 0
    toughness: 2
    text: '{2}: Transform this creature.'
    back:
      type: Creature — Insect
      power: 4
      toughness: 4
      text: When this creature transforms into CARDNAME, each opponent loses 2 life.
players:
  - name: Ann
    battlefield:
      - {id: cocoon, card: Sleeping Cocoon}
  - name: Bob
actions:
  - activate: {player: Ann, object: cocoon}
  - resolve: all
expect:
  objects: {cocoon: {face: back}}
  players: {Bob: {life: 18}}
