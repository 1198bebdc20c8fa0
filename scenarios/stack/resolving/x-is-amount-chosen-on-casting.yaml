title: X is the amount chosen on casting
note: The spell keeps that value on the stack (107.3a).
source: CR 107.3a
tags: [stack, resolving]
cards:
  Rising Cinder: {type: Sorcery, cost: "{X}{R}", text: Rising Cinder deals X damage to any target.}
players:
  - name: Ann
    hand:
      - {id: blaze, card: Rising Cinder}
  - name: Bob
actions:
  - cast: {player: Ann, object: blaze, targets: [Bob], x: 7}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {life: 13}}
