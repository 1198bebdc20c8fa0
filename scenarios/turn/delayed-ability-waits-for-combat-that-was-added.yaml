title: A delayed ability waits for the combat that was added
note: >-
  The Bear attacks for 3, is untapped only as the second combat begins, and attacks for 4.
source: CR 500.8, 603.7b
tags: [turn]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  War Drum:
    type: Enchantment
    cost: '{2}{R}'
    text: Each creature you control gets +1/+0 for each time it has attacked this turn.
  War Horn:
    type: Sorcery
    cost: '{2}{R}'
    text: After the second main phase this turn, there's an additional combat phase followed by an additional main phase. At the beginning of that combat, untap all creatures that attacked this turn.
turn: {number: 3}
players:
  - name: Ann
    battlefield: [{id: bear, card: Moss Bear}, {id: drum, card: War Drum}]
    hand: [{id: horn, card: War Horn}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: horn}}
  - {resolve: all}
  - {attack: {bear: Bob}}
  - {advance: main2}
  - {advance: begin-combat}
  - {resolve: all}
  - {attack: {bear: Bob}}
  - {advance: end}
expect:
  question: null
  refused: []
  unread: []
  players: {Bob: {life: 13}}
