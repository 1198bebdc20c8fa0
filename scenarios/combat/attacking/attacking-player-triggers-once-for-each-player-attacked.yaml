title: Attacking a player triggers once for each player attacked
note: >-
  Three creatures attack two of Ann's three opponents. Each attacked player is one occurrence of the event (508.3e,
  603.2c), so she gains 3 life twice.
source: CR 508.3e, 603.2c
tags: [combat, attacking]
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
  - attack: {elk: Bob, newt: Bob, bear: Di}
  - resolve: all
expect:
  players: {Ann: {life: 26}}
