title: A copy of a spell stays on the stack
note: The stack is where 704.5e lets a copy of a spell be.
source: CR 704.5e
tags: [state-checks, tokens-and-copies, near-miss]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
  - name: Bob
stack:
  - {id: twin, card: Cinder Dart, copy: true, targets: [Bob], controller: Ann}
expect:
  status: settled
  stack: [twin]
  passes: []
