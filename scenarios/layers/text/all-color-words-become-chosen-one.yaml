title: All color words become the chosen one
source: CR 612.2
tags: [layers]
cards:
  Gray Fog: {type: Enchantment, cost: '{U}', text: "As this enchantment enters, choose a color word.\nAll instances of color words in the text of spells and permanents are changed to the chosen color word."}
  Red Banner: {type: Enchantment, text: Red creatures get +1/+1.}
  Dale Hare: {type: Creature — Rabbit, cost: '{G}', power: 1, toughness: 1}
players:
  - name: Ann
    battlefield: [Red Banner, {id: hare, card: Dale Hare}]
    hand: [{id: fog, card: Gray Fog}]
  - name: Bob
actions:
  - {cast: {player: Ann, object: fog}}
  - {resolve: all}
choices:
  - {ask: color, pick: green}
expect:
  question: null
  unread: []
  refused: []
  objects: {hare: {power: 2}}
