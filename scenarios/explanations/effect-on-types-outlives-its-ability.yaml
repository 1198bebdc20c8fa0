title: An effect on types outlives its ability
note: It applies in layer 4, and the ability goes in layer 6 (613.6).
source: CR 613.6
tags: [explanations]
cards:
  Tide Caller: {type: Creature — Merfolk, power: 2, toughness: 2, text: Nonbasic lands are Islands.}
  Old Ruin: {type: Land}
  Dull Fog: {type: Enchantment, text: All creatures lose all abilities.}
players:
  - name: Ann
    battlefield: [Tide Caller, Old Ruin]
    hand: [Dull Fog]
  - name: Bob
actions:
  - move: {object: dull-fog, to: battlefield}
expect:
  status: settled
  passes: []
