title: An undying commander that goes home does not return
note: The card has left the graveyard by 704.6d, so undying (702.93a) finds nothing.
source: CR 704.6d, 702.93a
tags: [commander]
variants: [commander]
cards:
  "Morwen, Twice Born": {type: Legendary Creature — Spirit, cost: "{2}{B}", power: 2, toughness: 2, text: Undying}
players:
  - name: Ann
    battlefield:
      - {id: gen4, card: "Morwen, Twice Born", commander: true, damage: 2}
  - name: Bob
actions:
  - resolve: all
choices:
  - {ask: commander, about: gen4, pick: command}
expect:
  status: settled
  objects: {gen4: {zone: command}}
  passes: [["704.5g"], ["704.6d"]]
