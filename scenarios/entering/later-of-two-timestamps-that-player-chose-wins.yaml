title: The later of two timestamps that a player chose wins
note: >-
  Ann makes the Age of Mice the earlier one (613.7m), so the Age of Giants applies last (613.7).
source: CR 613.7m, 613.7
tags: [entering]
cards:
  Age of Giants:
    type: Enchantment
    cost: '{4}{G}'
    text: Creatures you control have base power and toughness 6/6.
  Age of Mice:
    type: Enchantment
    cost: '{1}{W}'
    text: Creatures you control have base power and toughness 1/2.
  Old Ages:
    type: Sorcery
    cost: '{4}{W}'
    text: Return all enchantment cards from your graveyard to the battlefield.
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
      - {id: giants, card: Age of Giants}
      - {id: mice, card: Age of Mice}
  - name: Bob
actions:
  - cast: {player: Ann, object: spell}
  - resolve: all
choices:
  - {ask: timestamps, pick: [mice, giants]}
expect:
  status: settled
  assumed: []
  objects: {elk: {power: 6, toughness: 6}}
