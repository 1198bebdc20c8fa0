title: A noncreature permanent has no toughness to lose
note: The Vehicle is not a creature, so its printed 0 is not a toughness (208.3) and 704.5f ignores it.
source: CR 208.3, 704.5f
tags: [state-checks, creatures, near-miss]
cards:
  Paper Cart: {type: Artifact — Vehicle, cost: "{2}", power: 3, toughness: 0}
players:
  - name: Ann
    battlefield:
      - {id: cart, card: Paper Cart}
  - name: Bob
expect:
  status: settled
  objects: {cart: {zone: battlefield}}
  passes: []
