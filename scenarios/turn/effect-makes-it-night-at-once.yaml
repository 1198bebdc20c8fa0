title: An effect makes it night at once
note: >-
  The Dial makes it day as it enters, and the sorcery makes it night, which triggers the Dial.
source: CR 731.1, 702.145c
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
  Early Moon: {type: Sorcery, cost: '{G}', text: It becomes night.}
players:
  - name: Ann
    hand: [{id: dial, card: Dusk Dial}, {id: wolf, card: Tanner of the Fens}, {id: moon, card: Early Moon}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: dial}}
  - {resolve: all}
  - {cast: {player: Ann, object: wolf}}
  - {resolve: all}
  - {cast: {player: Ann, object: moon}}
  - {resolve: all}
expect:
  question: null
  refused: []
  unread: []
  objects: {wolf: {face: back}}
  players: {Ann: {life: 22}}
