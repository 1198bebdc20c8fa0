title: A spell aimed at a departed player does not resolve
note: Its only target is gone (608.2b, 800.4a), so Ann gains no life.
source: CR 608.2b, 800.4a
tags: [leaving]
cards:
  Thin the Blood: {type: Sorcery, cost: "{1}{B}", text: Target player loses 2 life and you gain 2 life.}
players:
  - name: Ann
    hand:
      - {id: siphon, card: Thin the Blood}
  - name: Bob
  - name: Cat
actions:
  - cast: {player: Ann, object: siphon, targets: [Cat]}
  - concede: Cat
  - resolve: top
expect:
  status: settled
  refused: []
  players: {Ann: {life: 20}}
  objects: {siphon: {zone: graveyard}}
