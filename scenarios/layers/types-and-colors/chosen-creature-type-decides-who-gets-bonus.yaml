title: A chosen creature type decides who gets the bonus
note: The Totem's ability reads the choice made for it (607.2d), and the Ox has that type in addition (613.1d).
source: CR 607.2d, 613.1d
tags: [layers, types-and-colors]
cards:
  Kinship Totem:
    type: Artifact
    cost: "{3}"
    text: |-
      As this artifact enters, choose a creature type.
      Creatures you control are the chosen type in addition to their other types.
  Bruin Matriarch:
    type: Creature — Bear
    cost: "{1}{G}{G}"
    power: 2
    toughness: 2
    text: Other Bears you control get +1/+1.
  Furrow Ox: {type: Creature — Ox, cost: "{2}{W}", power: 3, toughness: 3}
players:
  - name: Ann
    battlefield:
      - {id: totem, card: Kinship Totem, chosen: {type: Bear}}
      - {id: lord, card: Bruin Matriarch}
      - {id: ox, card: Furrow Ox}
  - name: Bob
    battlefield:
      - {id: theirs, card: Furrow Ox}
expect:
  status: settled
  objects: {ox: {power: 4, toughness: 4}, theirs: {power: 3, toughness: 3}}
