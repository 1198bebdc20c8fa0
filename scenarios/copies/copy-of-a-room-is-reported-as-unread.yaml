title: A permanent that copies a Room is reported
note: Both doors are copiable (709.5), and the referee's copy has one face, so it must say so.
source: CR 707.2, 709.5
tags: [copies]
cards:
  Mirror Mask: {type: Enchantment, cost: '{U}', text: You may have this enchantment enter as a copy of any enchantment on the battlefield.}
  Dim Hall: {type: Enchantment — Room, cost: '{W}', text: Creatures you control get +1/+0., back: {name: Bright Hall, type: Enchantment — Room, cost: '{2}{W}', text: Creatures you control get +0/+1.}}
players:
  - {name: Ann, battlefield: [{id: hall, card: Dim Hall}], hand: [{id: mask, card: Mirror Mask}]}
  - name: Bob
actions:
  - cast: {player: Ann, object: mask}
  - resolve: all
choices:
  - {ask: copy, pick: hall}
expect:
  unread: [mask]
