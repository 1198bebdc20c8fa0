title: Only the creatures dealt damage this way are exiled instead
note: The replacement is made for the Crab, which was dealt damage. The Otter was not, and dies as usual (614.1a).
source: CR 614.1a, 704.5g
tags: [stack, resolving]
cards:
  Odd Tide:
    type: Sorcery
    text: Odd Tide deals 7 damage to each Crab. If a creature dealt damage this way would die this turn, exile it instead.
players:
  - name: Ann
    hand: [{id: spell, card: Odd Tide}]
    battlefield:
      - {id: crab, name: Shore Crab, type: Creature — Crab, power: 1, toughness: 3}
      - {id: otter, name: Bank Otter, type: Creature — Otter, power: 1, toughness: 3}
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
  - destroy: otter
expect:
  objects: {crab: {zone: exile}, otter: {zone: graveyard}}
