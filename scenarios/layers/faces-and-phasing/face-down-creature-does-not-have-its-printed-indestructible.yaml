title: A face-down creature does not have its printed indestructible
note: With no text (708.2a), it is destroyed by 704.5g.
source: CR 708.2a, 704.5g
tags: [layers, faces-and-phasing]
cards:
  Granite Stoic: {type: Creature — Golem, cost: "{2}{W}", power: 2, toughness: 2, text: Indestructible}
players:
  - name: Ann
    battlefield:
      - {id: stone, card: Granite Stoic, faceDown: true, damage: 2}
  - name: Bob
expect:
  status: settled
  objects: {stone: {zone: graveyard, faceDown: false}}
  passes: [["704.5g"]]
