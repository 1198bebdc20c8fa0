title: The player whose upkeep it is targets an opponent who is ahead
source: CR 603.3d
tags: [casting]
cards:
  Vow of Tithes: {type: Enchantment, text: "At the beginning of each player's upkeep, that player chooses target player who controls more lands than they do and is their opponent. The first player may gain 2 life."}
players:
  - name: Ann
    battlefield: [Vow of Tithes, Forest]
  - name: Bob
  - name: Cy
    battlefield: [Forest]
actions:
  - {advance: {turn: 2, step: upkeep}}
expect:
  unread: []
  refused: []
  question: {ask: targets, player: Bob, options: [Ann, Cy]}
