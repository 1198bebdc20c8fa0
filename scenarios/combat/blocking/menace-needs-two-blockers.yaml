title: Menace needs two blockers
note: One blocker is illegal and two are legal (702.111b).
source: CR 702.111b
tags: [combat, blocking]
cards:
  Alley Bruiser: {type: Creature — Ogre, cost: "{2}{B}", power: 3, toughness: 3, text: Menace}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hedge Cub: {type: Creature — Bear, cost: "{G}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: thug, card: Alley Bruiser}
  - name: Bob
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: cub, card: Hedge Cub}
actions:
  - attack: {thug: Bob}
  - block: {bear: thug}
  - block: {bear: thug, cub: thug}
expect:
  status: settled
  refused: [2]
  objects: {cub: {blocking: [thug]}}
