title: A creature that is given away counts its new controller's life
note: >-
  Bob controls it (613.1b), so X is his 20 and 704.5f applies.
source: CR 613.1b, 704.5f
tags: [rulings]
cards:
  Hungry Echo:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 9
    toughness: 9
    text: This creature gets -X/-X, where X is your life total.
  Poisoned Present:
    type: Instant
    cost: '{1}{R}'
    text: Target opponent gains control of target creature you control.
players:
  - name: Ann
    life: 3
    battlefield:
      - {id: echo, card: Hungry Echo}
    hand:
      - {id: present, card: Poisoned Present}
  - name: Bob
actions:
  - cast: {player: Ann, object: present, targets: [Bob, echo]}
  - resolve: all
expect:
  objects: {echo: {zone: graveyard, in: Ann}}
  passes: [["704.5f"]]
