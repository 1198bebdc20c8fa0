title: A back face has only its own characteristics
note: With its back up it is a 4/4 with trample (712.8e), so 3 damage is not lethal.
source: CR 712.8e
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
expect:
  status: settled
  objects: {were: {zone: battlefield, power: 4, toughness: 4, keywords: [trample]}}
  passes: []
