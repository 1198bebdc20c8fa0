title: A bonus from an ability outlasts its source
note: It lasts for its stated duration (611.2a), wherever the source is.
source: CR 611.2a
tags: [layers, power-and-toughness]
cards:
  Drill Sergeant's Whistle: {type: Artifact, cost: "{2}", text: "{T}: Target creature gets +2/+2 until end of turn."}
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: coach, card: Drill Sergeant's Whistle}
      - {id: bear, card: Bramble Bruin}
  - name: Bob
actions:
  - activate: {player: Ann, object: coach, targets: [bear]}
  - resolve: top
  - destroy: coach
expect:
  status: settled
  refused: []
  objects: {bear: {power: 4, toughness: 4}}
