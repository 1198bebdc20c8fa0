title: Damage leaves one loyalty counter
source: CR 614.1a, 120.3c
tags: [replacement]
cards:
  Last Breath: {type: Enchantment, text: 'If damage dealt to a planeswalker you control would result in all loyalty counters on it being removed, instead all but one of those counters are removed.'}
  Way Sage: {type: Planeswalker, loyalty: 3}
players:
  - name: Ann
    battlefield: [Last Breath, {id: sage, card: Way Sage}]
  - name: Bob
actions:
  - {damage: {to: sage, amount: 5}}
expect:
  question: null
  unread: []
  refused: []
  objects: {sage: {zone: battlefield, counters: {loyalty: 1}}}
