title: A first strike that kills a lord changes the second step's damage
note: The check between the steps removes the lord (704.5g), so the Bruin deals 2 (510.1a).
source: CR 704.5g, 510.1a
tags: [combat, damage]
cards:
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Quick Fencer: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: First strike}
players:
  - name: Ann
    battlefield:
      - {id: lord, card: Bruin Matriarch}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
    battlefield:
      - {id: fencer, card: Quick Fencer}
actions:
  - attack: {lord: Bob, bear: Bob}
  - block: {fencer: lord}
  - advance: end-of-combat
expect:
  status: settled
  refused: []
  players: {Bob: {life: 18}}
  objects: {lord: {zone: graveyard}, fencer: {zone: battlefield}}
