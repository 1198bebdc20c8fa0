title: An activation cost is reduced, but not below one mana
note: The steps of 601.2f apply to abilities too (602.2b).
source: CR 601.2f, 602.2b
tags: [casting, total-cost]
options: {mana: tracked}
cards:
  Drill Yard: {type: Enchantment, cost: "{U}", text: "Activated abilities of creatures you control cost {2} less to activate. This effect can't reduce the mana in that cost to less than one mana."}
  Tea Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{2}: You gain 1 life."}
players:
  - name: Ann
    battlefield:
      - {id: yard, card: Drill Yard}
      - {id: monk, card: Tea Monk}
    mana: {W: 2}
  - name: Bob
actions:
  - activate: {player: Ann, object: monk}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 21, mana: {W: 1}}
  unread: []
