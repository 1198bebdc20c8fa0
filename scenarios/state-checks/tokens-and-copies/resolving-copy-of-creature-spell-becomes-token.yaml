title: A resolving copy of a creature spell becomes a token
note: The copy turns into a token as it resolves (608.3f), so 704.5e does not remove it.
source: CR 608.3f, 704.5e
tags: [state-checks, tokens-and-copies]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
  - name: Bob
stack:
  - {id: bear, card: Bramble Bruin, copy: true, controller: Ann}
actions:
  - resolve: top
expect:
  status: settled
  objects: {bear: {zone: battlefield, token: true}}
  passes: []
