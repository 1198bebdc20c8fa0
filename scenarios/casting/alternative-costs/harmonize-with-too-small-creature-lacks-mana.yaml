title: Harmonize with too small a creature lacks mana
note: It is reduced only by that power (702.180a).
source: CR 702.180a
tags: [casting, alternative-costs, near-miss]
options: {mana: tracked}
cards:
  River Song: {type: Sorcery, cost: "{U}", text: "You gain 2 life.\nHarmonize {4}{U}"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    graveyard:
      - {id: harm, card: River Song}
    battlefield:
      - {id: bear, card: Moss Bear}
    mana: {U: 1}
  - name: Bob
actions:
  - cast: {player: Ann, object: harm, with: [harmonize]}
  - resolve: all
expect:
  status: settled
  refused: [1]
  objects:
    bear: {tapped: false}
  unread: []
