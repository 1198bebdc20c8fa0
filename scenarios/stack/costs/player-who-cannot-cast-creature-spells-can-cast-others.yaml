title: A player who cannot cast creature spells can cast others
note: The prohibition (601.3) names one kind of spell.
source: CR 601.3
tags: [stack, costs]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Evening Study: {type: Sorcery, cost: "{1}{U}", text: Draw a card.}
  Closed Gates Edict: {type: Enchantment, cost: "{2}{W}", text: Your opponents can't cast creature spells.}
players:
  - name: Ann
    hand:
      - {id: bear, card: Bramble Bruin}
      - {id: study, card: Evening Study}
  - name: Bob
    battlefield:
      - {id: ban, card: Closed Gates Edict}
actions:
  - cast: {player: Ann, object: bear}
  - cast: {player: Ann, object: study}
expect:
  status: settled
  refused: [1]
  stack: [study]
