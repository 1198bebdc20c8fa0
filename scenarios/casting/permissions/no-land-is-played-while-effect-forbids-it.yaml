title: No land is played while an effect forbids it
note: What cannot happen takes precedence (101.2).
source: CR 101.2
tags: [casting, permissions, near-miss]
cards:
  Old Furrow: {type: Artifact, cost: "{3}", text: You may play lands from your graveyard.}
  Salted Earth: {type: Enchantment, cost: "{2}{R}", text: Players can't play lands.}
players:
  - name: Ann
    battlefield:
      - {id: field, card: Old Furrow}
    graveyard:
      - {id: forest, card: Forest}
      - {id: island, card: Island}
  - name: Bob
    battlefield:
      - {id: noland, card: Salted Earth}
actions:
  - playLand: {player: Ann, object: forest}
expect:
  status: settled
  refused: [1]
  unread: []
