title: Permanents that enter together ask for no timestamps when the order can't show
note: >-
  One effect sets a base value (613.4b) and the other adds to it in a later sublayer (613.4c), so either order under
  613.7m gives 7/7.
source: CR 613.7m, 613.4b, 613.4c
tags: [entering, near-miss]
cards:
  Age of Giants:
    type: Enchantment
    cost: '{4}{G}'
    text: Creatures you control have base power and toughness 6/6.
  Old Ages:
    type: Sorcery
    cost: '{4}{W}'
    text: Return all enchantment cards from your graveyard to the battlefield.
  Age of Plenty:
    type: Enchantment
    cost: '{1}{W}'
    text: Creatures you control get +1/+1.
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    hand:
      - {id: spell, card: Old Ages}
    battlefield:
      - {id: elk, card: Dale Elk}
    graveyard:
      - {id: plenty, card: Age of Plenty}
      - {id: giants, card: Age of Giants}
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
expect:
  status: settled
  objects: {elk: {power: 7, toughness: 7}}
