title: A countered copy of a spell ceases to exist
note: Countering puts the copy into the graveyard (701.6a), where 704.5e removes it.
source: CR 701.6a, 704.5e
tags: [state-checks, tokens-and-copies]
cards:
  Flat Refusal: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
  Cinder Dart: {type: Instant, cost: "{R}", text: Cinder Dart deals 3 damage to any target.}
players:
  - name: Ann
    hand:
      - {id: deny, card: Flat Refusal}
  - name: Bob
stack:
  - {id: twin, card: Cinder Dart, copy: true, controller: Bob, targets: [Ann]}
actions:
  - cast: {player: Ann, object: deny, targets: [twin]}
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Bob: {graveyard: 0}, Ann: {life: 20}}
  objects: {twin: {zone: gone}}
  stack: []
  passes: [["704.5e"]]
