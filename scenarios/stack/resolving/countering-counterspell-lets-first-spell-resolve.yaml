title: Countering the counterspell lets the first spell resolve
note: The stack resolves from the top (405.5).
source: CR 405.5
tags: [stack, resolving]
cards:
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
players:
  - name: Ann
    hand:
      - {id: bolt, card: Cinder Dart}
      - {id: mine, card: Flat Refusal}
  - name: Bob
    hand:
      - {id: theirs, card: Flat Refusal}
actions:
  - cast: {player: Ann, object: bolt, targets: [Bob]}
  - pass: Ann
  - cast: {player: Bob, object: theirs, targets: [bolt]}
  - pass: Bob
  - cast: {player: Ann, object: mine, targets: [theirs]}
  - resolve: all
expect:
  status: settled
  refused: []
  players: {Bob: {life: 17}}
  objects: {theirs: {zone: graveyard}}
