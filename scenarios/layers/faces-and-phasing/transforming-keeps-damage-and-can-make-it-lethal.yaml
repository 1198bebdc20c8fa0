title: Transforming keeps damage and can make it lethal
note: It is the same object (712.18), now a 1/1 with 3 damage (704.5g). In the graveyard its front is up (712.8a).
source: CR 712.18, 704.5g, 712.8a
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
      - {id: were, card: Mill Hand, face: back, damage: 3}
  - name: Bob
actions:
  - activate: {player: Ann, object: were}
  - resolve: top
expect:
  status: settled
  refused: []
  objects: {were: {zone: graveyard, face: front}}
  passes: [["704.5g"]]
