title: What is paid and sacrificed on entering gives a size
source: CR 614.12a
tags: [entering]
cards:
  Blood Thrall: {type: Creature — Minion, cost: '{B}', power: '*', toughness: '*', text: "As this creature enters, pay any amount of life.\nThis creature's power and toughness are each equal to the life paid as it entered."}
  Log Golem: {type: Creature — Golem, cost: '{G}', power: '*', toughness: '*', text: "As this creature enters, sacrifice any number of Forests.\nThis creature's power and toughness are each equal to the number of Forests sacrificed as it entered."}
players:
  - name: Ann
    battlefield: [{id: a, card: Forest}, {id: b, card: Forest}, {id: c, card: Forest}]
    hand: [{id: thrall, card: Blood Thrall}, {id: golem, card: Log Golem}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: thrall}}
  - {resolve: all}
  - {cast: {player: Ann, object: golem}}
  - {resolve: all}
choices:
  - {ask: number, pick: 5}
  - {ask: choose, pick: [a, b]}
expect:
  question: null
  unread: []
  refused: []
  objects: {thrall: {power: 5}, golem: {power: 2}, a: {zone: graveyard}}
  players: {Ann: {life: 15}}
