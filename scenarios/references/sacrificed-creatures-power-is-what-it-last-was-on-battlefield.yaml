title: A sacrificed creature's power is what it last was on the battlefield
note: >-
  The Elk had a counter and a Spur as it left, so its last known power is 6 (608.2h), not the 3 that the card has in the
  graveyard.
source: CR 608.2h
tags: [references]
cards:
  Cruel Levy:
    type: Sorcery
    cost: '{2}{B}'
    text: Target player sacrifices a creature. That player loses life equal to that creature's power.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
  Pond Newt:
    type: Creature — Salamander
    cost: '{U}'
    power: 1
    toughness: 1
  Brass Spur:
    type: Artifact — Equipment
    cost: '{1}'
    text: |-
      Equipped creature gets +1/+0.
      Equip {2}
players:
  - name: Ann
    hand:
      - {id: levy, card: Cruel Levy}
  - name: Bob
    battlefield:
      - {id: elk, card: Dale Elk, counters: {+1/+1: 2}}
      - {id: newt, card: Pond Newt}
      - {id: spur, card: Brass Spur, attachedTo: elk}
actions:
  - cast: {player: Ann, object: levy, targets: [Bob]}
  - resolve: all
choices:
  - {ask: sacrifice, pick: [elk]}
expect:
  players: {Bob: {life: 14}}
  objects: {elk: {zone: graveyard}}
