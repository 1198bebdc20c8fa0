title: An added chosen color lets protection shed Equipment
note: The Hook is blue as well as red, so it can't stay on a creature with protection from blue (702.16d).
source: CR 613.1e, 702.16d, 704.5n
tags: [layers]
cards:
  Dyer's Vat: {type: Artifact, text: Artifacts are the chosen color in addition to their other colors.}
  Boat Hook: {type: Artifact — Equipment, cost: "{R}", text: "Equip {7}"}
  Dry Crab: {type: Creature — Crab, power: 1, toughness: 3, text: Protection from blue}
players:
  - name: Ann
    battlefield:
      - {card: Dyer's Vat, chosen: {color: U}}
      - {id: crab, card: Dry Crab}
      - {id: hook, card: Boat Hook, attachedTo: crab}
  - name: Bob
expect:
  objects: {hook: {attachedTo: null, colors: [U, R]}}
  passes: [[704.5n]]
