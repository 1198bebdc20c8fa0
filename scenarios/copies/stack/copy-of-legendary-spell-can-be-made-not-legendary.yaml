title: A copy of a legendary spell can be made not legendary
note: "The legend rule leaves both alone."
source: CR 707.9b
tags: [copies]
cards:
  Second Self: {type: Instant, cost: '{U}', text: "Copy target creature spell you control, except it isn't legendary if the spell is legendary."}
  Old Ursa: {type: Legendary Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2, text: "When this creature enters, you gain 2 life."}
players:
  - name: Ann
    hand: [{id: ursa, card: Old Ursa}, {id: self, card: Second Self}]
  - name: Bob
actions:
  - cast: {player: Ann, object: ursa}
  - cast: {player: Ann, object: self, targets: [ursa]}
  - resolve: all
expect:
  question: null
  refused: []
  unread: []
  players: {Ann: {life: 24}}
  objects: {ursa: {zone: battlefield}}
