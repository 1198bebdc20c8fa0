title: A Fortification comes off a creature
note: Only a land can be fortified (301.6, 704.5n).
source: CR 301.6, 704.5n
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Stake Fence:
    type: Artifact — Fortification
    cost: "{2}"
    text: |-
      Fortified land has indestructible.
      Fortify {2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: fort, card: Stake Fence, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {fort: {zone: battlefield, attachedTo: null}}
  passes: [["704.5n"]]
