title: Mana from a spell is not doubled
note: Nothing was tapped for mana (106.12).
source: CR 106.12
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Mirror Pool: {type: Enchantment, cost: "{4}{G}{G}", text: "If you tap a permanent for mana, it produces twice as much of that mana instead."}
  Red Rite: {type: Instant, cost: "{R}", text: "Add {R}{R}{R}."}
players:
  - name: Ann
    battlefield:
      - {id: dbl, card: Mirror Pool}
    hand:
      - {id: rit, card: Red Rite}
    mana: {R: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: rit}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {R: 3}}
  unread: []
