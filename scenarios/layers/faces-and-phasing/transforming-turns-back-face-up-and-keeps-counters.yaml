title: Transforming turns the back face up and keeps counters
note: The permanent turns over (701.27a) and stays the same object (712.18).
source: CR 701.27a, 712.18
tags: [layers, faces-and-phasing]
cards:
  Mill Hand:
    type: Creature — Human Werewolf
    cost: "{1}{G}"
    power: 1
    toughness: 1
    text: "{2}: Transform this creature."
    back:
      name: Mill Ravager
      type: Creature — Werewolf
      colors: [G]
      power: 4
      toughness: 4
      text: |-
        Trample
        {2}: Transform this creature.
players:
  - name: Ann
    battlefield:
      - {id: were, card: Mill Hand, counters: {"+1/+1": 1}}
  - name: Bob
actions:
  - activate: {player: Ann, object: were}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {were: {face: back, power: 5, toughness: 5}}
