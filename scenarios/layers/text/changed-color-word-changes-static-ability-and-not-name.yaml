title: A changed color word changes a static ability, and not a name
source: CR 612.1, 612.2
tags: [layers]
cards:
  Word Dye: {type: Instant, cost: '{U}', text: Change the text of target spell or permanent by replacing all instances of one color word with another.}
  Green Banner: {type: Enchantment, text: Green creatures get +1/+1 as long as Green Banner is untapped.}
  Ash Imp: {type: Creature — Imp, cost: '{B}', power: 1, toughness: 1}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [{id: banner, card: Green Banner}, {id: hare, card: Dale Hare}, {id: imp, card: Ash Imp}]
    hand: [{id: dye, card: Word Dye}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: dye, targets: [banner]}}
  - {resolve: all}
choices:
  - {ask: color, pick: green}
  - {ask: color, pick: black}
expect:
  question: null
  unread: []
  refused: []
  objects: {hare: {power: 1}, imp: {power: 2}}
