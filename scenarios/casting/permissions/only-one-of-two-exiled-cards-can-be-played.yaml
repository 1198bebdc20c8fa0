title: Only one of two exiled cards can be played
note: The permission is used up (601.3).
source: CR 601.3
tags: [casting, permissions]
cards:
  Rash Choice: {type: Sorcery, cost: "{R}", text: "Exile the top two cards of your library. Until end of turn, you may play one of those cards."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Hill Ox: {type: Creature — Ox, cost: "{3}{G}", power: 4, toughness: 4}
players:
  - name: Ann
    hand:
      - {id: pick, card: Rash Choice}
    library:
      - {id: bear, card: Moss Bear}
      - {id: forest, card: Forest}
      - {id: ox, card: Hill Ox}
  - name: Bob
actions:
  - cast: {player: Ann, object: pick}
  - resolve: all
  - playLand: {player: Ann, object: forest}
  - cast: {player: Ann, object: bear}
expect:
  status: settled
  refused: [4]
  objects:
    forest: {zone: battlefield}
    bear: {zone: exile}
  unread: []
