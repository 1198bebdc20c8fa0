title: A lord that phases out takes its bonus along
note: A phased-out permanent affects nothing (702.26b), so 704.5g destroys the wounded Cub.
source: CR 702.26b, 704.5g
tags: [layers, faces-and-phasing]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: cub, card: Hedge Cub, damage: 1}
  - name: Bob
actions:
  - phaseOut: lord
expect:
  status: settled
  objects: {lord: {zone: battlefield, phasedOut: true}, cub: {zone: graveyard}}
  passes: [["704.5g"]]
