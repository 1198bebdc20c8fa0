title: An enters effect does not apply to the permanent that brings it
note: >-
  Only effects that would affect just that permanent apply as it enters (614.12), so it enters untapped and the next
  creature does not.
source: CR 614.12
tags: [replacement, zones]
cards:
  Drowsy Doorman: {type: Creature — Human, cost: "{2}{W}", power: 2, toughness: 2, text: Creatures enter tapped.}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    hand:
      - {id: sentinel, card: Drowsy Doorman}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - move: {object: sentinel, to: battlefield}
  - move: {object: bear, to: battlefield}
expect:
  status: settled
  objects: {sentinel: {tapped: false}, bear: {tapped: true}}
