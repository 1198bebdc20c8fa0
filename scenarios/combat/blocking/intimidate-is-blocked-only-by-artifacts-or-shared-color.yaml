title: Intimidate is blocked only by artifacts or a shared color
note: The white creature is refused (702.13b).
source: CR 702.13b
tags: [combat, blocking]
cards:
  Snarling Sow: {type: Creature — Boar, cost: "{1}{G}", power: 2, toughness: 2, text: Intimidate}
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
  Tin Porter: {type: Artifact Creature — Golem, cost: "{2}", power: 2, toughness: 2}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: snarl, card: Snarling Sow}
  - name: Bob
    battlefield:
      - {id: ox, card: Furrow Ox}
      - {id: golem, card: Tin Porter}
      - {id: bear, card: Bramble Bruin}
actions:
  - attack: {snarl: Bob}
  - block: {ox: snarl}
  - block: {golem: snarl, bear: snarl}
expect:
  status: settled
  refused: [2]
  objects: {golem: {blocking: [snarl]}, bear: {blocking: [snarl]}}
