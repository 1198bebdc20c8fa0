title: A borrowed creature goes back to the player it entered under
note: That player is its default controller (110.2).
source: CR 110.2
tags: [explanations]
cards:
  Field Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Borrow: {type: Sorcery, cost: "{R}", text: Gain control of target creature until end of turn.}
players:
  - name: Ann
    hand: [Borrow]
  - name: Bob
    battlefield: [{card: Field Bear, owner: Ann}]
actions:
  - cast: {player: Ann, object: borrow, targets: [field-bear]}
  - resolve: all
  - advance: upkeep
expect:
  status: settled
  objects: {field-bear: {controller: Bob}}
