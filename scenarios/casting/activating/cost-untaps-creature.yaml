title: A cost untaps a creature
note: It must be tapped for that (118.3).
source: CR 118.3
tags: [casting, activating]
cards:
  Waking Spring: {type: Artifact, cost: "{2}", text: "Untap a tapped creature you control: You gain 1 life."}
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
players:
  - name: Ann
    battlefield:
      - {id: halo, card: Waking Spring}
      - {id: bear, card: Moss Bear, tapped: true}
  - name: Bob
actions:
  - activate: {player: Ann, object: halo}
  - activate: {player: Ann, object: halo}
  - resolve: all
expect:
  status: settled
  refused: [2]
  objects:
    bear: {tapped: false}
  players:
    Ann: {life: 21}
  unread: []
