title: A dead creature counts as it last was
note: Last known information has the bonus (608.2h).
source: CR 608.2h
tags: [explanations]
cards:
  Rally Banner: {type: Enchantment, text: Creatures you control get +1/+1.}
  Last Gift: {type: Creature — Spirit, power: 1, toughness: 1, text: "When this creature dies, you gain life equal to its power."}
players:
  - name: Ann
    battlefield: [Rally Banner, Last Gift]
  - name: Bob
actions:
  - destroy: last-gift
  - resolve: all
expect:
  status: settled
  players: {Ann: {life: 22}}
