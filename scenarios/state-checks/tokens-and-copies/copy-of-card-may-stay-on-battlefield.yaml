title: A copy of a card may stay on the battlefield
note: The battlefield is one of the two zones that 704.5e allows a copy of a card.
source: CR 704.5e
tags: [state-checks, tokens-and-copies, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin, copy: true}
  - name: Bob
expect:
  status: settled
  objects: {bear: {zone: battlefield}}
  passes: []
