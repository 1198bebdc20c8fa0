title: Each of any number of sacrifices reduces the cost
note: Two take off four (601.2f).
source: CR 601.2f
tags: [casting, additional-costs]
options: {mana: tracked}
cards:
  Costly March: {type: Sorcery, cost: "{4}{B}", text: "As an additional cost to cast this spell, you may sacrifice any number of creatures. This spell costs {2} less to cast for each creature sacrificed this way.\nYou gain 5 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: march, card: Costly March}
    battlefield:
      - {id: bear, card: Moss Bear}
      - {id: ox, card: Hill Ox}
    mana: {B: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: march, with: [additional]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    bear: {zone: graveyard}
    ox: {zone: graveyard}
  players:
    Ann: {life: 25}
  unread: []
