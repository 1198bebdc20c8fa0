title: A duration that ended before its ability resolved does not start again
note: The chains untap and are tapped again in response, and the charmer is lost and regained. Neither takes a creature.
source: CR 611.2b
tags: [rulings]
cards:
  Moor Ox: {type: Creature — Ox, power: 3, toughness: 3}
  Tide Chains:
    type: Artifact
    text: "{T}: Gain control of target creature for as long as this artifact remains tapped."
  Reed Charmer:
    type: Creature — Wizard
    power: 1
    toughness: 1
    text: "{U}: Gain control of target creature for as long as you control this creature."
players:
  - name: Ann
    battlefield: [{id: chains, card: Tide Chains}, {id: charmer, card: Reed Charmer}]
  - name: Bob
    battlefield: [{id: ox, card: Moor Ox, count: 4}]
actions:
  - activate: {player: Ann, object: chains, targets: [ox-1]}
  - untap: chains
  - activate: {player: Ann, object: chains, targets: [ox-2]}
  - activate: {player: Ann, object: charmer, targets: [ox-3]}
  - control: {object: charmer, player: Bob}
  - control: {object: charmer, player: Ann}
  - activate: {player: Ann, object: charmer, targets: [ox-4]}
  - resolve: all
expect:
  refused: []
  unread: []
  objects:
    ox-1: {controller: Bob}
    ox-2: {controller: Ann}
    ox-3: {controller: Bob}
    ox-4: {controller: Ann}
