title: Harmonize is reduced by the power of a tapped creature
note: The card is then exiled (702.180a).
source: CR 702.180a
tags: [casting, alternative-costs]
options: {mana: tracked}
cards:
  River Song: {type: Sorcery, cost: "{U}", text: "You gain 2 life.\nHarmonize {4}{U}"}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    graveyard:
      - {id: harm, card: River Song}
    battlefield:
      - {id: ox, card: Hill Ox}
    mana: {U: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: harm, with: [harmonize]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    harm: {zone: exile}
    ox: {tapped: true}
  players:
    Ann: {life: 22, mana: {}}
  unread: []
