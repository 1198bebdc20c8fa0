title: A trigger copies a spell that has left the stack
note: >-
  The sorcery is back in Ann's hand when the trigger resolves. It is copied as it last was on the stack, with its X of 4
  (608.2h, 707.10), so only the copy resolves.
source: CR 707.10, 608.2h
tags: [stack, resolving]
cards:
  Echo Bell:
    type: Artifact
    cost: '{5}'
    text: Whenever you cast a sorcery spell, copy that spell.
  Deep Rest:
    type: Sorcery
    cost: '{X}{W}'
    text: You gain X life.
  Send Back:
    type: Instant
    cost: '{1}{U}'
    text: Return target spell to its owner's hand.
players:
  - name: Ann
    battlefield:
      - Echo Bell
    hand:
      - {id: rest, card: Deep Rest}
  - name: Bob
    hand:
      - {id: back, card: Send Back}
actions:
  - cast: {player: Ann, object: rest, x: 4}
  - pass: Ann
  - cast: {player: Bob, object: back, targets: [rest]}
  - resolve: all
expect:
  refused: []
  players: {Ann: {life: 24}}
  objects: {rest: {zone: hand}}
