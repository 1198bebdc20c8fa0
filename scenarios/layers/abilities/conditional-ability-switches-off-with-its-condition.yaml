title: A conditional ability switches off with its condition
note: "Static abilities are not locked in (611.3a): at 9 life the creature is destructible and 704.5g applies."
source: CR 611.3a, 704.5g
tags: [layers, abilities]
cards:
  Hale Zealot:
    type: Creature — Monk
    cost: "{1}{W}"
    power: 2
    toughness: 2
    text: As long as you have 10 or more life, this creature has indestructible.
players:
  - name: Ann
    life: 10
    battlefield:
      - {id: zealot, card: Hale Zealot, damage: 2}
  - name: Bob
    life: 10
    battlefield:
      - {id: theirs, card: Hale Zealot, damage: 2}
actions:
  - life: {player: Ann, change: -1}
expect:
  status: settled
  objects: {zealot: {zone: graveyard}, theirs: {zone: battlefield}}
  passes: [["704.5g"]]
