title: Mana that is spent on another kind of spell sets off nothing
note: A creature is no instant or sorcery (106.6).
source: CR 106.6
tags: [casting, mana, near-miss]
options: {mana: tracked}
cards:
  Twin Lens: {type: Artifact, cost: "{5}", text: "{T}: Add {R}. When that mana is spent to cast a red instant or sorcery spell, copy that spell and you may choose new targets for the copy."}
  Cinder Imp: {type: Creature — Devil, cost: "{R}", power: 1, toughness: 1}
players:
  - name: Ann
    battlefield:
      - {id: goggles, card: Twin Lens}
    hand:
      - {id: imp, card: Cinder Imp}
  - name: Bob
actions:
  - activate: {player: Ann, object: goggles}
  - cast: {player: Ann, object: imp}
expect:
  status: settled
  refused: []
  stack: [imp]
  unread: []
