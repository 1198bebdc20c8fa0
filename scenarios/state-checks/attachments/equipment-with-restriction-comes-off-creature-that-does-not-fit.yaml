title: Equipment with a restriction comes off a creature that does not fit
note: The Equipment's own text makes the Bruin an illegal host (704.5n); on a legend it stays.
source: CR 704.5n
tags: [state-checks, attachments]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Orrin the Steadfast: {type: Legendary Creature — Human Knight, cost: "{2}{W}", power: 3, toughness: 3}
  Heirloom Circlet:
    type: Artifact — Equipment
    cost: "{2}"
    text: |-
      This Equipment can be attached only to a legendary creature.
      Equipped creature gets +2/+2.
      Equip {2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: hero, card: Orrin the Steadfast}
      - {id: wrong, card: Heirloom Circlet, attachedTo: bear}
      - {id: right, card: Heirloom Circlet, attachedTo: hero}
  - name: Bob
expect:
  status: settled
  objects: {wrong: {zone: battlefield, attachedTo: null}, right: {attachedTo: hero}}
  passes: [["704.5n"]]
