title: An enchantment that became an Aura goes when its creature dies
note: >-
  It is an Aura once its trigger has resolved, so 704.5m applies to it and 704.5p does not.
source: CR 704.5m
tags: [rulings]
cards:
  Moor Ox:
    type: Creature — Beast
    cost: '{1}{G}'
    power: 3
    toughness: 3
  Barrow Summons:
    type: Enchantment
    cost: '{1}{B}'
    text: When this enchantment enters, if it's on the battlefield, it becomes an Aura with "enchant creature put onto
      the battlefield with this enchantment." Put target creature card from a graveyard onto the battlefield under your
      control and attach this enchantment to it. When this enchantment leaves the battlefield, that creature's controller
      sacrifices it.
players:
  - name: Ann
    hand:
      - {id: summons, card: Barrow Summons}
  - name: Bob
    graveyard:
      - {id: ox, card: Moor Ox}
actions:
  - cast: {player: Ann, object: summons}
  - resolve: all
  - damage: {to: ox, amount: 3}
  - resolve: all
expect:
  objects: {summons: {zone: graveyard}}
  passes: [["704.5g"], ["704.5m"]]
