title: A permission for each permanent type is good once for each
note: "The artifact creature counts as an artifact, which leaves room for one creature."
source: CR 601.3
tags: [casting]
cards:
  Moss Bear: {type: Creature — Bear, cost: '{1}{G}', power: 2, toughness: 2}
  Dusk Wolf: {type: Creature — Wolf, cost: '{2}{G}', power: 3, toughness: 3}
  Bare Field: {type: Land}
  Grave Tide: {type: Enchantment, cost: '{U}', text: "During each of your turns, you may play a land and cast a permanent spell of each permanent type from your graveyard."}
  Tin Ox: {type: Artifact Creature — Ox, cost: '{1}{G}', power: 2, toughness: 2}
players:
  - name: Ann
    battlefield: [{id: tide, card: Grave Tide}]
    graveyard: [{id: ox, card: Tin Ox}, {id: bear, card: Moss Bear}, {id: wolf, card: Dusk Wolf}, {id: field, card: Bare Field}]
  - name: Bob
actions:
  - cast: {player: Ann, object: ox}
  - resolve: all
  - cast: {player: Ann, object: bear}
  - resolve: all
  - playLand: {player: Ann, object: field}
  - cast: {player: Ann, object: wolf}
choices:
  - {ask: type, pick: artifact}
expect:
  question: null
  unread: []
  refused: [6]
  objects: {ox: {zone: battlefield}, bear: {zone: battlefield}, field: {zone: battlefield}}
