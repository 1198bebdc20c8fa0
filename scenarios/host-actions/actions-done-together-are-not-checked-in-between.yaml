title: Actions done together are not checked in between
note: The bonus arrives before any check (704.4), so the damage is never lethal.
source: CR 704.4
tags: [host-actions]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - together:
      - {damage: {to: bear, amount: 3}}
      - {effect: {object: bear, text: gets +2/+2, until: end-of-turn}}
expect:
  status: settled
  objects: {bear: {zone: battlefield, damage: 3, power: 4, toughness: 4}}
  passes: []
