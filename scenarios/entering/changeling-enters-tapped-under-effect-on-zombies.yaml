title: A changeling enters tapped under an effect on Zombies
note: >-
  The replacement looks at the permanent as it would be on the battlefield (614.12), where changeling makes it a Zombie
  (702.73a). The Elk is none.
source: CR 614.12, 702.73a
tags: [entering]
cards:
  Crypt Seal:
    type: Enchantment
    cost: '{W}'
    text: Zombies your opponents control enter tapped.
  Many-Face:
    type: Creature — Shapeshifter
    cost: '{2}{U}'
    power: 1
    toughness: 3
    text: Changeling
  Dale Elk:
    type: Creature — Elk
    cost: '{2}{G}'
    power: 3
    toughness: 3
players:
  - name: Ann
    graveyard:
      - {id: face, card: Many-Face}
      - {id: elk, card: Dale Elk}
  - name: Bob
    battlefield:
      - Crypt Seal
actions:
  - move: {object: face, to: battlefield}
  - move: {object: elk, to: battlefield}
expect:
  objects: {face: {tapped: true}, elk: {tapped: false}}
