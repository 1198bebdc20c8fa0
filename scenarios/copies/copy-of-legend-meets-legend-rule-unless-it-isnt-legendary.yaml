title: A copy of a legend meets the legend rule unless it isn't legendary
note: >-
  The Twins stay, with one more counter each. The Mimic has the Queen's name and supertype, and Ann keeps the Mimic.
source: CR 707.9b, 707.9e, 704.5j
tags: [copies]
cards:
  Ysolde, Fen Queen: {type: Legendary Creature — Elf, cost: '{2}{G}', power: 3, toughness: 3}
  Oru, the Wanderer: {type: Legendary Planeswalker — Oru, cost: '{3}{U}', loyalty: 4, text: '+1: You gain 1 life.'}
  Spark Twin:
    type: Creature — Illusion
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Spark Twin enter as a copy of a creature or planeswalker you control, except it enters with an additional +1/+1 counter on it if it's a creature, it enters with an additional loyalty counter on it if it's a planeswalker, and it isn't legendary.
  Pond Mimic:
    type: Creature — Shapeshifter
    cost: '{3}{U}'
    power: 0
    toughness: 0
    text: You may have Pond Mimic enter as a copy of any creature on the battlefield.
players:
  - name: Ann
    battlefield: [{id: queen, card: 'Ysolde, Fen Queen'}, {id: walker, card: 'Oru, the Wanderer'}]
    hand: [{id: double, card: Spark Twin}, {id: double2, card: Spark Twin}, {id: mimic, card: Pond Mimic}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: double}}
  - {resolve: all}
  - {cast: {player: Ann, object: double2}}
  - {resolve: all}
  - {cast: {player: Ann, object: mimic}}
  - {resolve: all}
choices:
  - {ask: copy, about: double, pick: queen}
  - {ask: copy, about: double2, pick: walker}
  - {ask: copy, about: mimic, pick: queen}
  - {ask: legend, pick: mimic}
expect:
  question: null
  refused: []
  unread: []
  objects:
    double: {power: 4, toughness: 4}
    double2: {loyalty: 5}
    queen: {zone: graveyard}
    mimic: {power: 3, toughness: 3}
    walker: {zone: battlefield}
