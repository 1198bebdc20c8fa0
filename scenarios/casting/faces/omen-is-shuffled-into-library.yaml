title: An Omen is shuffled into the library
note: That happens as it resolves (720.3d).
source: CR 720.3d
tags: [casting, faces]
cards:
  Dusk Drake: {type: Creature — Dragon, cost: "{3}{U}", power: 3, toughness: 3, back: {name: Far Glimpse, type: Sorcery — Omen, cost: "{U}", text: You gain 2 life.}}
players:
  - name: Ann
    hand:
      - {id: omen, card: Dusk Drake}
  - name: Bob
actions:
  - cast: {player: Ann, object: omen, face: Far Glimpse}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 22, library: 41, graveyard: 0}
  unread: []
