title: Fighting and investigating are seen
note: >-
  Only the first of two investigations brings a third Clue.
source: CR 701.14a, 701.16a
tags: [triggers]
cards:
  Ring Judge:
    type: Creature — Human
    cost: '{1}{G}'
    power: 1
    toughness: 5
    text: "Whenever a creature you control fights, you gain 1 life.\nWhenever you investigate for the first time each turn, investigate an additional time."
  Street Brawl:
    type: Sorcery
    cost: '{G}'
    text: Target creature you control fights target creature you don't control. Investigate twice.
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: judge, card: Ring Judge}]
    hand: [{id: brawl, card: Street Brawl}]
  - name: Bob
    battlefield: [{id: mouse, card: Reed Mouse}]
actions:
  - {cast: {player: Ann, object: brawl, targets: [judge, mouse]}}
  - {resolve: all}
choices:
  - {ask: order, pick: [judge#1, judge#2]}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 21, battlefield: 4}}
