title: Spree adds the cost of each chosen mode
note: They are additional costs (702.172a, 700.2h).
source: CR 702.172a, 700.2h
tags: [casting, modes]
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
  - cast: {player: Ann, object: spree, modes: [1, 2], targets: [Bob]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 23, mana: {}}
    Bob: {life: 18}
  unread: []
