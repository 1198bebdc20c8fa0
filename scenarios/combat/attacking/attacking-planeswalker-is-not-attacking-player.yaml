title: Attacking a planeswalker is not attacking a player
note: >-
  Only Bob is attacked. The Bear attacks Cy's planeswalker, which does not count (508.3e).
source: CR 508.3e
tags: [combat, attacking, near-miss]
cards:
  Raid Drum:
    type: Artifact
    cost: '{2}'
    text: Whenever you attack a player, you gain 3 life.
  Oren the Guide:
    type: Legendary Planeswalker — Oren
    cost: '{3}{W}'
    loyalty: 6
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
  Crag Bear:
    type: Creature — Bear
    cost: '{4}{G}'
    power: 5
    toughness: 5
players:
  - name: Ann
    battlefield:
      - Raid Drum
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: bear, card: Crag Bear}
  - name: Bob
  - name: Cy
    battlefield:
      - {id: oren, card: Oren the Guide}
  - name: Di
actions:
  - attack: {elk: Bob, newt: Bob, bear: oren}
  - resolve: all
expect:
  players: {Ann: {life: 23}}
