title: A token copy of a front face has that face's mana value
note: >-
  The token copies the front face's mana cost (707.2), so its mana value is 3 and it stays.
source: CR 202.3b, 707.2
tags: [layers, faces-and-phasing, near-miss]
cards:
  Mill Hand:
    type: Creature — Human
    cost: '{2}{R}'
    power: 2
    toughness: 2
    text: '{4}: Transform this creature.'
    back:
      name: Mill Horror
      type: Creature — Horror
      colors: [R]
      power: 5
      toughness: 4
  Wax Double:
    type: Sorcery
    cost: '{3}{U}'
    text: Create a token that's a copy of target creature.
  Low Tide:
    type: Sorcery
    cost: '{2}{B}'
    text: Exile each creature with mana value 2 or less.
players:
  - name: Ann
    hand:
      - {id: double, card: Wax Double}
      - {id: tide, card: Low Tide}
  - name: Bob
    battlefield:
      - {id: hand, card: Mill Hand}
actions:
  - cast: {player: Ann, object: double, targets: [hand]}
  - resolve: all
  - cast: {player: Ann, object: tide}
  - resolve: all
expect:
  refused: []
  players: {Ann: {battlefield: 1}}
  objects: {hand: {zone: battlefield}}
