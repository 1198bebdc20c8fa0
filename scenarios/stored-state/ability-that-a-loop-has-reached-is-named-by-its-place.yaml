title: An ability that a spell is dealing with is stored by its place on the stack
note: Its controller does not pay, so the ability is countered, and not its source (701.6a).
source: CR 701.6a
tags: [stored-state]
cards:
  Gale of Doubt: {type: Instant, cost: '{2}{U}', text: "For each spell and ability your opponents control, counter it unless its controller pays {4}."}
  Dale Healer: {type: Creature — Cleric, power: 1, toughness: 1, text: "{T}: You gain 1 life."}
turn: {passed: [Ann, Bob]}
players:
  - name: Ann
  - {name: Bob, battlefield: [{id: healer, card: Dale Healer, tapped: true}]}
stack:
  - {card: Gale of Doubt, controller: Ann, resolved: 2, members: ["stack#1"]}
  - {source: healer, kind: activated, controller: Bob}
choices:
  - {ask: may, pick: false}
expect:
  stack: []
  objects: {healer: {zone: battlefield}}
  players: {Bob: {life: 20}}
