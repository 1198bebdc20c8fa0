title: A token on the stack ceases to exist
note: The stack is a zone other than the battlefield (704.5d).
source: CR 704.5d
tags: [state-checks, tokens-and-copies]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
  - name: Bob
stack:
  - {id: bear, card: Bramble Bruin, token: true, controller: Ann}
expect:
  status: settled
  objects: {bear: {zone: gone}}
  stack: []
  passes: [["704.5d"]]
