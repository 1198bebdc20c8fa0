title: A damage trigger fires even when the damage is lethal
note: It triggers as the damage is dealt (120.4b), before 704.5g, and uses the amount dealt.
source: CR 120.4b, 704.5g
tags: [triggers]
cards:
  Thorn Martyr:
    type: Creature — Elemental
    cost: "{1}{R}"
    power: 1
    toughness: 1
    text: Whenever this creature is dealt damage, it deals that much damage to each opponent.
players:
  - name: Ann
    battlefield:
      - {id: spiteful, card: Thorn Martyr}
  - name: Bob
actions:
  - damage: {to: spiteful, amount: 4}
  - resolve: all
expect:
  status: settled
  players: {Bob: {life: 16}}
  objects: {spiteful: {zone: graveyard}}
