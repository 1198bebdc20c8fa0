title: The defending player is worked out for each attacker
note: >-
  The Standard does not attack. Each trigger's defending player is the one that its own creature attacks, or who
  controls the planeswalker that it attacks (508.5, 508.5a): Bob once and Cy twice.
source: CR 508.5, 508.5a
tags: [references]
cards:
  Dread Standard:
    type: Enchantment
    cost: '{2}{B}'
    text: Whenever a creature you control attacks, defending player mills two cards.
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
      - Dread Standard
      - {id: elk, card: Dale Elk}
      - {id: newt, card: Pond Newt}
      - {id: bear, card: Crag Bear}
  - name: Bob
  - name: Cy
    battlefield:
      - {id: oren, card: Oren the Guide}
  - name: Di
actions:
  - attack: {elk: Bob, newt: Cy, bear: oren}
  - resolve: all
expect:
  players: {Bob: {graveyard: 2}, Cy: {graveyard: 4}, Di: {graveyard: 0}}
