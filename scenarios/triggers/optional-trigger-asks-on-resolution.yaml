title: An optional trigger asks on resolution
note: It goes on the stack regardless, and the choice comes when it resolves (603.5).
source: CR 603.5
tags: [triggers]
cards:
  Curious Clerk:
    type: Creature — Human
    cost: "{1}{U}"
    power: 1
    toughness: 1
    text: When this creature enters, you may draw a card.
players:
  - name: Ann
    hand:
      - {id: maybe, card: Curious Clerk}
  - name: Bob
actions:
  - move: {object: maybe, to: battlefield}
  - resolve: top
expect:
  status: waiting
  question: {ask: may, about: maybe, player: Ann}
