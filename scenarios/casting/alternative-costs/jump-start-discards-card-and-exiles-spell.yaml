title: Jump-start discards a card and exiles the spell
note: It is exiled as it leaves the stack (702.133a).
source: CR 702.133a
tags: [casting, alternative-costs]
cards:
  Second Wind: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nJump-start"}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    graveyard:
      - {id: jump, card: Second Wind}
    hand:
      - {id: bear, card: Moss Bear}
  - name: Bob
actions:
  - cast: {player: Ann, object: jump, with: [jump-start]}
  - resolve: all
expect:
  status: settled
  refused: []
  objects:
    jump: {zone: exile}
    bear: {zone: graveyard}
  players:
    Ann: {life: 22}
  unread: []
