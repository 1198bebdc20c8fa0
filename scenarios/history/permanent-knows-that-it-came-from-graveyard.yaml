title: A permanent knows that it came from a graveyard
note: >-
  The Mouse comes from the hand in turn 1, and the Bear from the graveyard in turn 3.
source: CR 603.4, 608.2i
tags: [history]
cards:
  Reed Mouse: {type: Creature — Mouse, cost: '{W}', power: 1, toughness: 1}
  Quick Raising:
    type: Sorcery
    cost: '{B}'
    text: Return target creature card from your graveyard to the battlefield.
  Patched Ghoul:
    type: Creature — Zombie
    cost: '{1}{B}'
    power: 2
    toughness: 2
    text: Whenever a creature enters, if it entered from your graveyard or you cast it from your graveyard, return this card from your graveyard to the battlefield at the beginning of the next end step.
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    hand: [{id: mouse, card: Reed Mouse}, {id: raise, card: Quick Raising}]
    graveyard: [{id: ghoul, card: Patched Ghoul}, {id: bear, card: Moss Bear}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: mouse}}
  - {resolve: all}
  - {advance: {turn: 3, step: main1}}
  - {cast: {player: Ann, object: raise, targets: [bear]}}
  - {resolve: all}
  - {advance: {turn: 4, step: upkeep}}
expect:
  question: null
  refused: []
  unread: []
  objects: {ghoul: {zone: battlefield}}
