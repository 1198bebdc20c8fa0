title: Too few sacrifices leave mana lacking
note: One takes off only two (601.2f).
source: CR 601.2f
tags: [casting, additional-costs, near-miss]
options: {mana: tracked}
cards:
  Costly March: {type: Sorcery, cost: "{4}{B}", text: "As an additional cost to cast this spell, you may sacrifice any number of creatures. This spell costs {2} less to cast for each creature sacrificed this way.\nYou gain 5 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: march, card: Costly March}
    battlefield:
      - {id: bear, card: Moss Bear}
    mana: {B: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: march, with: [additional]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
