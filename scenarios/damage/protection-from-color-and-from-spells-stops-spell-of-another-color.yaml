title: Protection from a color and from spells stops a spell of another color
note: >-
  These are two protection abilities (702.16g). The sweeper is a spell, so its damage to the Monk is prevented (702.16e)
  although it is not black.
source: CR 702.16e, 702.16g
tags: [damage]
cards:
  Still Monk:
    type: Creature — Human Monk
    cost: '{2}{W}'
    power: 2
    toughness: 2
    text: Protection from black and from spells
  Hail Burst:
    type: Instant
    cost: '{2}{G}'
    text: Hail Burst deals 3 damage to each creature.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: monk, card: Still Monk}
      - {id: elk, card: Dale Elk}
    hand:
      - {id: hail, card: Hail Burst}
  - name: Bob
actions:
  - cast: {player: Ann, object: hail}
  - resolve: all
expect:
  objects: {monk: {zone: battlefield, damage: 0}, elk: {zone: graveyard}}
