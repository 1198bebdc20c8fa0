title: Protection from spells does not stop a permanent's damage
note: >-
  The Elk is neither black nor a spell, so nothing is prevented (702.16e).
source: CR 702.16e
tags: [damage, near-miss]
cards:
  Still Monk:
    type: Creature — Human Monk
    cost: '{2}{W}'
    power: 2
    toughness: 2
    text: Protection from black and from spells
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    battlefield:
      - {id: monk, card: Still Monk}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk}
actions:
  - damage: {to: monk, amount: 2, source: elk}
expect:
  objects: {monk: {zone: graveyard}}
