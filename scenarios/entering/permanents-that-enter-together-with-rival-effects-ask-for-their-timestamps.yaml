title: Permanents that enter together with rival effects ask for their timestamps
note: >-
  Both set base power and toughness, and they enter at once, so Ann chooses their order (613.7m).
source: CR 613.7m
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
expect:
  status: waiting
  question: {ask: timestamps, player: Ann}
