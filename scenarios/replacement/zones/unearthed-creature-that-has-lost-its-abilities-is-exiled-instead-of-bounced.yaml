title: An unearthed creature that has lost its abilities is exiled instead of bounced
note: >-
  The replacement comes from the resolved unearth ability (702.84a) and is no ability of the creature, so the Hush can't
  remove it.
source: CR 702.84a
tags: [replacement, zones]
cards:
  Silt Hound:
    type: Creature — Zombie Dog
    cost: '{2}{B}'
    power: 3
    toughness: 2
    text: Unearth {1}{B}
  Dead Hush:
    type: Enchantment
    cost: '{2}{U}'
    text: All creatures lose all abilities.
players:
  - name: Ann
    graveyard:
      - {id: hound, card: Silt Hound}
    hand:
      - {id: hush, card: Dead Hush}
  - name: Bob
actions:
  - activate: {player: Ann, object: hound}
  - resolve: all
  - cast: {player: Ann, object: hush}
  - resolve: all
  - move: {object: hound, to: hand}
expect:
  refused: []
  objects: {hound: {zone: exile}}
