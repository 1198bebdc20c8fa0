title: Daybound makes it day and a turn with no spells makes it night
note: >-
  Ann casts a spell in turn 3, so it stays day. Bob casts none in turn 4, and Ann's spell then does not count. It
  becomes night as turn 5 begins. Becoming day at first was no change from night.
source: CR 702.145d, 731.2a, 702.145c
tags: [turn]
cards:
  Dusk Dial:
    type: Artifact
    cost: '{1}'
    text: "If it's neither day nor night, it becomes day as Dusk Dial enters.\nWhenever day becomes night or night becomes day, you gain 2 life."
  Tanner of the Fens:
    type: Creature — Human Werewolf
    cost: '{1}{G}'
    power: 2
    toughness: 2
    text: Daybound
    back: {name: Howler of the Fens, type: Creature — Werewolf, power: 4, toughness: 4, text: Nightbound}
  Quiet Sip: {type: Instant, cost: '{W}', text: You gain 1 life.}
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: dial, card: Dusk Dial}]
    hand: [{id: wolf, card: Tanner of the Fens}, {id: sip, card: Quiet Sip}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: wolf}}
  - {resolve: all}
  - {advance: {turn: 4, step: main1}}
  - {pass: Bob}
  - {cast: {player: Ann, object: sip}}
  - {resolve: all}
  - {advance: {turn: 5, step: main1}}
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: back, power: 4}}
  players: {Ann: {life: 23}}
  rules: [702.145d, 731.2a]
