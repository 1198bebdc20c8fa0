title: "An \"until end of combat\" effect lasts through the step"
note: It expires only as the phase ends (500.5a).
source: CR 500.5a
tags: [end-of-combat, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
  - name: Bob
turn: {step: begin-combat}
effects:
  - {object: bear, text: gets +2/+2, until: end-of-combat}
actions:
  - advance: end-of-combat
  - pass: Ann
expect:
  status: settled
  refused: []
  objects: {bear: {power: 4, toughness: 4}}
