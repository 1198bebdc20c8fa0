title: A copy of a spell resolves with the same target
note: The copy keeps the choices of the original (707.10) and leaves no card behind (704.5e).
source: CR 707.10, 704.5e
tags: [stack, resolving]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Stutter Spell: {type: Instant, cost: "{U}{R}", text: Copy target instant or sorcery spell.}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
      - {id: twin, card: Stutter Spell}
  - name: Bob
actions:
  - cast: {player: Ann, object: bolt, targets: [Bob]}
  - cast: {player: Ann, object: twin, targets: [bolt]}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Bob: {life: 14}, Ann: {graveyard: 2}}
