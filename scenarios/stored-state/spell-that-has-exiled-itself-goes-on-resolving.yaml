title: A spell that has exiled itself goes on resolving from a stored state
note: It has left the stack, and still resolves in full (608.2m). The entry stands for the instructions that are left.
source: CR 608.2m
tags: [stored-state]
cards:
  Parting Gift: {type: Sorcery, cost: '{W}', text: Exile Parting Gift. You gain 3 life.}
turn: {passed: [Ann, Bob]}
players:
  - {name: Ann, exile: [{id: gift, card: Parting Gift}]}
  - name: Bob
stack:
  - source: gift
    controller: Ann
    resolved: 2
    lastKnown:
      - {object: {id: gift, name: Parting Gift, type: Sorcery}, zone: stack, controller: Ann, followed: true}
expect:
  stack: []
  unread: []
  players: {Ann: {life: 23}}
