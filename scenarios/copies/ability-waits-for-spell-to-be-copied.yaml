title: An ability waits for a spell to be copied
note: >-
  Casting the two spells triggers nothing. The copy does, and both Sips resolve.
source: CR 707.10
tags: [copies]
cards:
  Echo Tutor:
    type: Creature — Wizard
    cost: '{1}{U}'
    power: 1
    toughness: 1
    text: Whenever you copy a spell, you gain 5 life.
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
  Twin Echo:
    type: Instant
    cost: '{R}{R}'
    text: Copy target instant or sorcery spell. You may choose new targets for the copy.
players:
  - name: Ann
    battlefield: [{id: tutor, card: Echo Tutor}]
    hand: [{id: sip, card: Quiet Sip}, {id: fork, card: Twin Echo}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: sip}}
  - {cast: {player: Ann, object: fork, targets: [sip]}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 27}}
