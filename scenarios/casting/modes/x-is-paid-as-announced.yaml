title: X is paid as announced
note: Its value is part of the total cost (107.3a).
source: CR 107.3a
tags: [casting, modes]
options: {mana: tracked}
cards:
  Long Blaze: {type: Sorcery, cost: "{X}{R}", text: Long Blaze deals X damage to any target.}
players:
  - name: Ann
    hand:
      - {id: blaze, card: Long Blaze}
    mana: {R: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: blaze, x: 3, targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {}}
    Bob: {life: 17}
  unread: []
