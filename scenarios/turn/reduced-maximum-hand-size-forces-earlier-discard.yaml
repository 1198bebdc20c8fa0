title: A reduced maximum hand size forces an earlier discard
note: The maximum is five (613.11), so one of six goes (514.1).
source: CR 613.11, 514.1
tags: [turn]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Narrow Pockets: {type: Enchantment, cost: "{2}{B}", text: Each opponent's maximum hand size is reduced by two.}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: forest, card: Forest, count: 5}
  - name: Bob
    battlefield:
      - {id: squeeze, card: Narrow Pockets}
turn: {step: end}
actions:
  - advance: upkeep
choices:
  - {ask: discard, about: Ann, pick: [bear]}
expect:
  status: settled
  players: {Ann: {hand: 5}}
  objects: {bear: {zone: graveyard}}
