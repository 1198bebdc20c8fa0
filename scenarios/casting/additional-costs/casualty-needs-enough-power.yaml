title: Casualty needs enough power
note: A creature with power 1 will not do (702.153a).
source: CR 702.153a
tags: [casting, additional-costs, near-miss]
cards:
  Grim Toast: {type: Sorcery, cost: "{B}", text: "Casualty 2\nYou gain 2 life."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    hand:
      - {id: cas, card: Grim Toast}
    battlefield:
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - cast: {player: Ann, object: cas, with: [casualty]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  unread: []
