title: A departing player's spells and abilities leave the stack
note: Bob's card leaves the game and his ability ceases to exist (800.4a); Ann's spell stays.
source: CR 800.4a
tags: [leaving]
cards:
  Spark Tender:
    type: Creature — Wizard
    cost: "{2}{R}"
    power: 1
    toughness: 1
    text: "{T}: This creature deals 1 damage to any target."
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
players:
  - name: Ann
  - name: Bob
    battlefield:
      - {id: pinger, card: Spark Tender, tapped: true}
  - name: Cat
stack:
  - {id: bolt, card: Cinder Dart, controller: Bob, targets: [Ann]}
  - source: pinger
    controller: Bob
    kind: activated
    text: This creature deals 1 damage to any target.
    targets: [Ann]
  - {id: study, card: Evening Study, controller: Ann}
actions:
  - concede: Bob
expect:
  status: settled
  objects: {bolt: {zone: gone}}
  stack: [study]
