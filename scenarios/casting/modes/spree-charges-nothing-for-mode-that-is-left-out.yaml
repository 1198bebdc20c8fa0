title: Spree charges nothing for a mode that is left out
note: Only chosen modes are paid for (700.2h).
source: CR 700.2h
tags: [casting, modes, near-miss]
options: {mana: tracked}
cards:
  Wild Night: {type: Sorcery, cost: "{R}", text: "Spree\n+ {1} — You gain 3 life.\n+ {2} — Wild Night deals 2 damage to target player."}
players:
  - name: Ann
    hand:
      - {id: spree, card: Wild Night}
    mana: {R: 4}
  - name: Bob
actions:
  - cast: {player: Ann, object: spree, modes: [1]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, mana: {R: 2}}
    Bob: {life: 20}
  unread: []
