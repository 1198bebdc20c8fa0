title: Protection from artifacts drops Equipment and then the creature dies
note: The Equipment comes off (702.16d, 704.5n), and the 2 damage is lethal in the next pass (704.5g).
source: CR 702.16d, 704.5n, 704.5g
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Ferry Cutlass:
    type: Artifact — Equipment
    cost: "{1}"
    text: |-
      Equipped creature gets +1/+1.
      Equip {1}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, damage: 2}
      - {id: blade, card: Ferry Cutlass, attachedTo: bear}
  - name: Bob
actions:
  - effect: {object: bear, text: gains protection from artifacts, until: end-of-turn}
expect:
  status: settled
  objects: {blade: {zone: battlefield, attachedTo: null}, bear: {zone: graveyard}}
  passes: [["704.5n"], ["704.5g"]]
