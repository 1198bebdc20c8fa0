title: A token copy of a back face has mana value 0 and its original does not
note: >-
  A back face takes its mana value from the front, here 3, but a copy of a back face has 0 (202.3b). The sweep for 2 or
  less takes only the token.
source: CR 202.3b
tags: [layers, faces-and-phasing]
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
      - {id: hand, card: Mill Hand, face: back}
actions:
  - cast: {player: Ann, object: double, targets: [hand]}
  - resolve: all
  - cast: {player: Ann, object: tide}
  - resolve: all
expect:
  refused: []
  players: {Ann: {battlefield: 0}}
  objects: {hand: {zone: battlefield}}
