title: An effect keeps only the mana that it names
note: The red mana is lost (106.4).
source: CR 106.4
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Green Well: {type: Enchantment, cost: "{2}{G}", text: You don't lose unspent green mana as steps and phases end.}
players:
  - name: Ann
    battlefield:
      - {id: keep, card: Green Well}
    mana: {R: 1, G: 2}
  - name: Bob
actions:
  - advance: begin-combat
expect:
  status: settled
  refused: []
  players:
    Ann: {mana: {G: 2}}
  unread: []
